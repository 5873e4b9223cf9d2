/** From a table whose roles are known to a shop. */
@NullMarked
package org.flowshop.io.read.shop;

import org.jspecify.annotations.NullMarked;
