/** Tables, tests and charts that compare the runs of an experiment. */
@NullMarked
package org.flowshop.experiment.report;

import org.jspecify.annotations.NullMarked;
