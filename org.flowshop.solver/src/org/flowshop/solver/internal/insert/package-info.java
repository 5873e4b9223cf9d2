/** Finds the best place for a job in an order, in the fastest way that the shop's rules and the goal allow. */
@NullMarked
package org.flowshop.solver.internal.insert;

import org.jspecify.annotations.NullMarked;
