/**
 * The innermost loops, which price many jobs or positions per instruction. Each has a form for the Vector API, and one
 * in plain loops that the JIT vectorises, for a JVM that was started without that module.
 *
 * <p>No method here takes or returns a vector. In a large compilation the JIT stops inlining all but the Vector API's own
 * methods, and a vector that crosses a call is then allocated, which makes the kernel several times slower. For
 * the same reason no vector is changed under a condition, and one that a loop carries along is an argument, never the
 * receiver. Fields are copied to locals, as the JIT reloads them after each vector store.
 */
@NullMarked
package org.flowshop.solver.internal.kernel;

import org.jspecify.annotations.NullMarked;
