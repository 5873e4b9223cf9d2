/** What an editor offers, with no editor in it. Eclipse and the language server both adapt these. */
@NullMarked
package org.flowshop.dsl.editor;

import org.jspecify.annotations.NullMarked;
