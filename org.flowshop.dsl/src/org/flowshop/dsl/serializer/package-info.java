/** Writes a model as text. There is no other writer of the language. */
@NullMarked
package org.flowshop.dsl.serializer;

import org.jspecify.annotations.NullMarked;
