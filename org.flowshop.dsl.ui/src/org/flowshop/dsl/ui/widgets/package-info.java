/** The controls that views and wizards share: a canvas for charts, and a table of text. */
@NullMarked
package org.flowshop.dsl.ui.widgets;

import org.jspecify.annotations.NullMarked;
