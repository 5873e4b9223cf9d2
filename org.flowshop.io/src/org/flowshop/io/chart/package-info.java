/** Charts, laid out once as shapes. SWT, SVG and PNG only paint them. */
@NullMarked
package org.flowshop.io.chart;

import org.jspecify.annotations.NullMarked;
