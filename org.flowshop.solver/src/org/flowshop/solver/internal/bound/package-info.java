/** Lower bounds that take a search of their own. */
@NullMarked
package org.flowshop.solver.internal.bound;

import org.jspecify.annotations.NullMarked;
