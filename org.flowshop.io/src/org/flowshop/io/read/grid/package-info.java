/** From text to rows of cells. */
@NullMarked
package org.flowshop.io.read.grid;

import org.jspecify.annotations.NullMarked;
