/** An experiment resolved to its shops, runs and seeds, which needs no file of the user's any more. */
@NullMarked
package org.flowshop.experiment.plan;

import org.jspecify.annotations.NullMarked;
