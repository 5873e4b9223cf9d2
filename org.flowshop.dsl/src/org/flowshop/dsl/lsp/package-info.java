/** The editor services as a language server. */
@NullMarked
package org.flowshop.dsl.lsp;

import org.jspecify.annotations.NullMarked;
