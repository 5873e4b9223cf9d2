/** What all reading and writing shares: decoding text, located errors, and writing a file whole or not at all. */
@NullMarked
package org.flowshop.io;

import org.jspecify.annotations.NullMarked;
