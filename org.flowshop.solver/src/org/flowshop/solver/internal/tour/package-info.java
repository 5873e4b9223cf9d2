/** The makespan under no-wait, which is the length of a tour through the jobs. */
@NullMarked
package org.flowshop.solver.internal.tour;

import org.jspecify.annotations.NullMarked;
