/** The .fshop editor: the language's editor services, wired to Eclipse's text editor. */
@NullMarked
package org.flowshop.dsl.ui.editor;

import org.jspecify.annotations.NullMarked;
