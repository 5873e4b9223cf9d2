/** The .fshop language: its Xtext grammar and the wiring of its parser. */
@NullMarked
package org.flowshop.dsl;

import org.jspecify.annotations.NullMarked;
