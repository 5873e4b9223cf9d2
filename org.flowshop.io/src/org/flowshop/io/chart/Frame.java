package org.flowshop.io.chart;

/** The room that a chart is given, in logical pixels, and its colours. */
public record Frame(double width, double height, Palette palette) {}
