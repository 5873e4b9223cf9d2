/** The {@code fshop} command. */
@NullMarked
package org.flowshop.cli;

import org.jspecify.annotations.NullMarked;
