package org.flowshop.benchmarks;

import java.util.Collection;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Prints a Markdown table row by row, as the figures come. */
final class Table {
    Table(String... header) {
        row((Object[]) header);
        System.out.println("|" + " --- |".repeat(header.length));
    }

    /** Doubles get two decimals. */
    void row(Object... cells) {
        System.out.println(Stream.of(cells)
                .map(cell ->
                        cell instanceof Double number ? String.format(Locale.ROOT, "%.2f", number) : cell.toString())
                .collect(Collectors.joining(" | ", "| ", " |")));
    }

    void end() {
        System.out.println();
    }

    static double mean(Collection<Double> values) {
        return values.stream().mapToDouble(value -> value).average().orElse(Double.NaN);
    }
}
