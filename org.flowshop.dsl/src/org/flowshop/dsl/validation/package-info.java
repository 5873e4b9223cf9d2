/** Checks a model, and maps what is sound in it to the solver's shops, runs and schedules. */
@NullMarked
package org.flowshop.dsl.validation;

import org.jspecify.annotations.NullMarked;
