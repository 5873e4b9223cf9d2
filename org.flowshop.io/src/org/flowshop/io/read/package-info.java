/** Reads shops from spreadsheets, text tables and benchmark files. {@link org.flowshop.io.read.ForeignFile} is the way in. */
@NullMarked
package org.flowshop.io.read;

import org.jspecify.annotations.NullMarked;
