/** The way in for every front: from a text or a file to its problems, shop, runs, schedules and experiments. */
@NullMarked
package org.flowshop.dsl.file;

import org.jspecify.annotations.NullMarked;
