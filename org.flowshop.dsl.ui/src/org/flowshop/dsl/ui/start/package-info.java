/** The first minutes: the perspective, and how the bundled IDE starts. */
@NullMarked
package org.flowshop.dsl.ui.start;

import org.jspecify.annotations.NullMarked;
