/** The searches that combine engines: {@code auto}, {@code ig}, {@code beam} and {@code exact}. */
@NullMarked
package org.flowshop.solver.internal.method;

import org.jspecify.annotations.NullMarked;
