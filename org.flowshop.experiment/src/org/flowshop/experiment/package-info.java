/** Grids of solves: what an experiment is, and the plan that it resolves to. */
@NullMarked
package org.flowshop.experiment;

import org.jspecify.annotations.NullMarked;
