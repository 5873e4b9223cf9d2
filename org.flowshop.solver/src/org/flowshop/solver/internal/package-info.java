/** The solver service: it checks a run, picks the algorithm, and turns what that found into a checked result. */
@NullMarked
package org.flowshop.solver.internal;

import org.jspecify.annotations.NullMarked;
