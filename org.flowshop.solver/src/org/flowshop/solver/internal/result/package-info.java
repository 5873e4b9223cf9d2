/** The exact, checked numbers that users see. They all come from the plain timetable. */
@NullMarked
package org.flowshop.solver.internal.result;

import org.jspecify.annotations.NullMarked;
