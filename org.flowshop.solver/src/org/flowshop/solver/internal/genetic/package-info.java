/** The genetic algorithms, each a short recipe that follows its paper. */
@NullMarked
package org.flowshop.solver.internal.genetic;

import org.jspecify.annotations.NullMarked;
