/** A shop in scaled integers, and the plain timetable that defines what every rule and objective means. */
@NullMarked
package org.flowshop.solver.internal.model;

import org.jspecify.annotations.NullMarked;
