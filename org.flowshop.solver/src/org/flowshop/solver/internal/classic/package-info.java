/** The classic constructive heuristics. They order jobs by their expected times; the timetable then applies every rule. */
@NullMarked
package org.flowshop.solver.internal.classic;

import org.jspecify.annotations.NullMarked;
