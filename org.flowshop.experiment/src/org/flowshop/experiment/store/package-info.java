/** The folder that keeps an experiment's plan and its finished solves. */
@NullMarked
package org.flowshop.experiment.store;

import org.jspecify.annotations.NullMarked;
