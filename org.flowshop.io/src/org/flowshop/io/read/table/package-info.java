/** From a grid to a table with a header, turned so that jobs run down. */
@NullMarked
package org.flowshop.io.read.table;

import org.jspecify.annotations.NullMarked;
