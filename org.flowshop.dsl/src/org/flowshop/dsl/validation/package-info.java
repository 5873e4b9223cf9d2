/** Checks a model, whether it came from text or not. */
@NullMarked
package org.flowshop.dsl.validation;

import org.jspecify.annotations.NullMarked;
