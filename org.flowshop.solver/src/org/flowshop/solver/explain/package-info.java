/** Why a schedule is as it is, and which change to the shop would help. Start at {@link org.flowshop.solver.explain.Explanation#of}. */
@NullMarked
package org.flowshop.solver.explain;

import org.jspecify.annotations.NullMarked;
