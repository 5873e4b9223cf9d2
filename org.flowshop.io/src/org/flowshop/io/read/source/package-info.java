/** From bytes to parts: zip archives, compound files and XML, each within the limits. */
@NullMarked
package org.flowshop.io.read.source;

import org.jspecify.annotations.NullMarked;
