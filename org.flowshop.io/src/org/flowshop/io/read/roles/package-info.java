/** What each row and column of a table is. */
@NullMarked
package org.flowshop.io.read.roles;

import org.jspecify.annotations.NullMarked;
