/** The selections, crossovers and mutations that the genetic algorithms are made of. */
@NullMarked
package org.flowshop.solver.internal.operator;

import org.jspecify.annotations.NullMarked;
