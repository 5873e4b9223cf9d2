/** Writes results as text, data, charts and reports. {@link org.flowshop.io.write.ResultFormat} is the way in. */
@NullMarked
package org.flowshop.io.write;

import org.jspecify.annotations.NullMarked;
