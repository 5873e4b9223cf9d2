/**
 * Reads shops from spreadsheets, text tables and research files. {@link org.flowshop.io.read.ForeignFile} is the way in.
 *
 * <p>Each step is a package that uses only those before it: {@code cell}, {@code options}, {@code source}, {@code grid},
 * {@code workbook}, {@code report}, {@code table}, {@code roles}, {@code shop} and {@code research}.
 */
@NullMarked
package org.flowshop.io.read;

import org.jspecify.annotations.NullMarked;
