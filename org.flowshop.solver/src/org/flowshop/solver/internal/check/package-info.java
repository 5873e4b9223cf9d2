/** The independent check of every result. It shares no code with the timetable or the search. */
@NullMarked
package org.flowshop.solver.internal.check;

import org.jspecify.annotations.NullMarked;
