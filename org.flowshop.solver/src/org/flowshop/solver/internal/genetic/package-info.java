/** The genetic algorithms, each a short class that follows its paper. */
@NullMarked
package org.flowshop.solver.internal.genetic;

import org.jspecify.annotations.NullMarked;
