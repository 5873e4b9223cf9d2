/** Iterated greedy and the local searches around it, for one criterion or a front. */
@NullMarked
package org.flowshop.solver.internal.greedy;

import org.jspecify.annotations.NullMarked;
