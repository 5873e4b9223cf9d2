/** The views of results. */
@NullMarked
package org.flowshop.dsl.ui.views;

import org.jspecify.annotations.NullMarked;
