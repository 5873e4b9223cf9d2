/** The classic constructive heuristics. They order jobs by their expected times; the timetable then applies every rule. */
@NullMarked
package org.flowshop.solver.internal.rule;

import org.jspecify.annotations.NullMarked;
