/** Tokens, and the pass over them that comes before Xtext builds a model. */
@NullMarked
package org.flowshop.dsl.parser;

import org.jspecify.annotations.NullMarked;
