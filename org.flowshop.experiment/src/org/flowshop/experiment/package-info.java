/** What an experiment is, as a file describes it. */
@NullMarked
package org.flowshop.experiment;

import org.jspecify.annotations.NullMarked;
