/** Runs a resolved plan on Apache Spark, into the same store as a local run. */
@NullMarked
package org.flowshop.spark;

import org.jspecify.annotations.NullMarked;
