/** What a name can refer to, and the linker that resolves it. */
@NullMarked
package org.flowshop.dsl.scoping;

import org.jspecify.annotations.NullMarked;
