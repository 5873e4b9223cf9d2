/**
 * The innermost loops, which price many jobs or positions per instruction. Each has a form for the Vector API, and one
 * in plain loops that the JIT vectorises, for a JVM that was started without that module.
 */
@NullMarked
package org.flowshop.solver.internal.kernel;

import org.jspecify.annotations.NullMarked;
