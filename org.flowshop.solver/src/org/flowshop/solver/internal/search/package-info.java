/** The one search context: budget, cancellation, threads, randomness, and the place to offer schedules. */
@NullMarked
package org.flowshop.solver.internal.search;

import org.jspecify.annotations.NullMarked;
