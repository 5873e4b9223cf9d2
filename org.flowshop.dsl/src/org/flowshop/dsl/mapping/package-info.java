/** From the model to the solver's values, and back. This package is public API. Validate a model first: the mapping throws an {@link java.lang.IllegalArgumentException} at the first error that it meets, and does not say where that is. */
@NullMarked
package org.flowshop.dsl.mapping;

import org.jspecify.annotations.NullMarked;
