/** Keeps the Problems view true, for open files and for closed ones. */
@NullMarked
package org.flowshop.dsl.ui.problems;

import org.jspecify.annotations.NullMarked;
