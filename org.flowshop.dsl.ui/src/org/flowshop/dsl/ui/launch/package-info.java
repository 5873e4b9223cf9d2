/** Launch configurations, and the ways to start one. */
@NullMarked
package org.flowshop.dsl.ui.launch;

import org.jspecify.annotations.NullMarked;
