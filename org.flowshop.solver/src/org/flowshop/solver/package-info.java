/**
 * Flow shops, runs and results. Start at {@link org.flowshop.solver.Solver}.
 *
 * <p>All values here are immutable and may be shared between threads. Jobs and machines are numbered from 0, by their
 * place in the shop. A value that makes no sense is refused at once with an {@link IllegalArgumentException} whose
 * message can be shown to a user. Enums may gain constants, and records components, in later versions: build values
 * with their factories and {@code with} methods.
 */
@NullMarked
package org.flowshop.solver;

import org.jspecify.annotations.NullMarked;
