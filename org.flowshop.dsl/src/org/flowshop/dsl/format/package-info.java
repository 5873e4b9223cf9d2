/** Writes .fshop text: the formatter, and shops and schedules as text. */
@NullMarked
package org.flowshop.dsl.format;

import org.jspecify.annotations.NullMarked;
