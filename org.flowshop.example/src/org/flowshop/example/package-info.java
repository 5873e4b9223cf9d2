/** Shows how another plug-in works with a shop. */
@NullMarked
package org.flowshop.example;

import org.jspecify.annotations.NullMarked;
