/** Scores and lower bounds of whole and partial schedules under any rule, in floating point, for the search. */
@NullMarked
package org.flowshop.solver.internal.score;

import org.jspecify.annotations.NullMarked;
