/** From the parts of an xlsx, xls or ods file to rows of cells, spelled as a text file would have them. */
@NullMarked
package org.flowshop.io.read.workbook;

import org.jspecify.annotations.NullMarked;
