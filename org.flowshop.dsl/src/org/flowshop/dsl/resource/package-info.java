/** Loads and saves a model, as text or as XMI. */
@NullMarked
package org.flowshop.dsl.resource;

import org.jspecify.annotations.NullMarked;
