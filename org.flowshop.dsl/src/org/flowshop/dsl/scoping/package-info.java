/** Cross-references, and the places of a model's parts in its text. */
@NullMarked
package org.flowshop.dsl.scoping;

import org.jspecify.annotations.NullMarked;
