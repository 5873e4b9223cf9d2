/** Searches that build orders job by job: beam search, and branch and bound. */
@NullMarked
package org.flowshop.solver.internal.tree;

import org.jspecify.annotations.NullMarked;
