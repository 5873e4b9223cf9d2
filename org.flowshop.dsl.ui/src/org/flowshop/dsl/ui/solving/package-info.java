/** Solves in the background, and the results that the views share. */
@NullMarked
package org.flowshop.dsl.ui.solving;

import org.jspecify.annotations.NullMarked;
