/** The values of the model's data types that the JDK has no class for. This package is public API. */
@NullMarked
package org.flowshop.dsl.model.value;

import org.jspecify.annotations.NullMarked;
