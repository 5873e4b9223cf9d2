/** Places in a text, edits of it, and what is said about it. */
@NullMarked
package org.flowshop.dsl.text;

import org.jspecify.annotations.NullMarked;
