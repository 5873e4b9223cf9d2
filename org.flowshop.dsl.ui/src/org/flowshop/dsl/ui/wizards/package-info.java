/** New files, the examples, import and export. */
@NullMarked
package org.flowshop.dsl.ui.wizards;

import org.jspecify.annotations.NullMarked;
