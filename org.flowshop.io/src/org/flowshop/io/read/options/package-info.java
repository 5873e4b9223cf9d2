/** What a user can settle about the reading of a file. */
@NullMarked
package org.flowshop.io.read.options;

import org.jspecify.annotations.NullMarked;
