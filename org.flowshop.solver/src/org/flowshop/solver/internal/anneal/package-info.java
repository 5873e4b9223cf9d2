/** Simulated annealing: walks that try one small change at a time, and the engines that cool them. */
@NullMarked
package org.flowshop.solver.internal.anneal;

import org.jspecify.annotations.NullMarked;
