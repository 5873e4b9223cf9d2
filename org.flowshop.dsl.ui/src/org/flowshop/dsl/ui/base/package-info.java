/** What every part of the workbench needs: the solver service, files, icons and threads. */
@NullMarked
package org.flowshop.dsl.ui.base;

import org.jspecify.annotations.NullMarked;
