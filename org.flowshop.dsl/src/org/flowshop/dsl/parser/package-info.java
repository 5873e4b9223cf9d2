/** From text to a model that is not yet linked: the scanner, the syntax check with its messages, and the literals. */
@NullMarked
package org.flowshop.dsl.parser;

import org.jspecify.annotations.NullMarked;
