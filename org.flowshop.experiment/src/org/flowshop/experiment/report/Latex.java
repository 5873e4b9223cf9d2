package org.flowshop.experiment.report;

import java.util.BitSet;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.flowshop.io.PlainText;
import org.flowshop.io.write.Field;
import org.flowshop.io.write.Listing;

/** Writes a section as a table that plain LaTeX sets, without any package. */
final class Latex {
    private static final Map<Character, String> SPELLED = Map.of(
            '\\',
            "\\textbackslash{}",
            '~',
            "\\textasciitilde{}",
            '^',
            "\\textasciicircum{}",
            '<',
            "\\textless{}",
            '>',
            "\\textgreater{}",
            '|',
            "\\textbar{}",
            '[',
            "{[}",
            ']',
            "{]}",
            '*',
            "{*}");

    private Latex() {}

    static String table(Section section) {
        Listing listing = section.table();
        BitSet numeric = listing.numericColumns();
        StringBuilder text = new StringBuilder("\\begin{table}\n\\centering\\small\n");
        text.append("\\caption{")
                .append(escaped((listing.title() + ". " + String.join(" ", section.remarks())).strip()))
                .append("}\n\\begin{tabular}{");
        IntStream.range(0, listing.header().size()).forEach(i -> text.append(numeric.get(i) ? 'r' : 'l'));
        text.append("}\n\\hline\n")
                .append(row(listing.header().stream().map(Latex::escaped)))
                .append("\\hline\n");
        listing.rows().forEach(fields -> text.append(row(fields.stream().map(Latex::cell))));
        return text.append("\\hline\n\\end{tabular}\n\\end{table}\n").toString();
    }

    private static String row(Stream<String> cells) {
        return cells.collect(Collectors.joining(" & ", "", " \\\\\n"));
    }

    private static String cell(Field field) {
        return field.isNumber() && field.text().startsWith("-")
                ? "$-$" + field.text().substring(1)
                : escaped(field.text());
    }

    static String escaped(String text) {
        StringBuilder escaped = new StringBuilder();
        for (char c : PlainText.of(text).toCharArray()) {
            escaped.append("&%$#_{}".indexOf(c) >= 0 ? "\\" + c : SPELLED.getOrDefault(c, String.valueOf(c)));
        }
        return escaped.toString();
    }
}
