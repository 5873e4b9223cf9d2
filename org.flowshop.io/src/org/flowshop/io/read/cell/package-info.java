/** What the text of one cell says: a number, a time, a date, a unit or a known word. */
@NullMarked
package org.flowshop.io.read.cell;

import org.jspecify.annotations.NullMarked;
