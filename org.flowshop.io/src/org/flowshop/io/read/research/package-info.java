/** The layouts of research files: numbers under a size line, and named arrays. */
@NullMarked
package org.flowshop.io.read.research;

import org.jspecify.annotations.NullMarked;
