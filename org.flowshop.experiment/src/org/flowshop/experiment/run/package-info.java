/** Runs the solves of a plan side by side on this computer. */
@NullMarked
package org.flowshop.experiment.run;

import org.jspecify.annotations.NullMarked;
