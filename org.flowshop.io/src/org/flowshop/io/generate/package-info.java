/** Shops from seeds. */
@NullMarked
package org.flowshop.io.generate;

import org.jspecify.annotations.NullMarked;
