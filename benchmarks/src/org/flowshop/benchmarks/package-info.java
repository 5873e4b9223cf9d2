/** The measurements behind docs/performance.md and docs/papers.md. Each prints Markdown tables. */
@NullMarked
package org.flowshop.benchmarks;

import org.jspecify.annotations.NullMarked;
