/** What a reading tells its user: notes, warnings and errors, each with the choices that settle it. */
@NullMarked
package org.flowshop.io.read.report;

import org.jspecify.annotations.NullMarked;
