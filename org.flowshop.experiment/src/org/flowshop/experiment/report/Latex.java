package org.flowshop.experiment.report;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.flowshop.io.PlainText;
import org.flowshop.io.write.Field;
import org.flowshop.io.write.Listing;

/** Writes a section as tables that plain LaTeX sets, without any package. */
final class Latex {
    /** What the tables need, in a form that any document accepts. */
    static final String DEFINITIONS =
            """
    % Flowshop's tables, to be included in a document. With the package graphicx, wide ones shrink to the line.
    \\providecommand{\\flowshopfit}[1]{\\ifdefined\\resizebox
      \\resizebox{\\ifdim\\width>\\linewidth\\linewidth\\else\\width\\fi}{!}{#1}\\else\\makebox[\\linewidth]{#1}\\fi}
    % pdfLaTeX knows few scripts, and shows other letters by their codes; XeLaTeX and LuaLaTeX set them all.
    \\providecommand{\\flowshopchar}[2]{\\ifdefined\\Umathcode#1\\else{[U+#2]}\\fi}

    """;

    private static final int MOST_ROWS = 40;

    private static final Map<Character, String> SPELLED = Map.ofEntries(
            Map.entry('\\', "\\textbackslash{}"),
            Map.entry('~', "\\textasciitilde{}"),
            Map.entry('^', "\\textasciicircum{}"),
            Map.entry('<', "\\textless{}"),
            Map.entry('>', "\\textgreater{}"),
            Map.entry('|', "\\textbar{}"),
            Map.entry('"', "\\texttt{\\char34}"),
            Map.entry('`', "{}`"),
            Map.entry('[', "{[}"),
            Map.entry(']', "{]}"),
            Map.entry('*', "{*}"));

    private Latex() {}

    /** A table never breaks over pages, so a long or wide one is set in parts. */
    static String tables(Section section) {
        List<String> tables = new ArrayList<>();
        for (Listing part : section.parts()) {
            List<List<Field>> rows = new ArrayList<>();
            part.rows().forEach(rows::add);
            for (int top = 0; top < rows.size(); top += MOST_ROWS) {
                String caption =
                        part.title() + (tables.isEmpty() ? ". " + String.join(" ", section.remarks()) : ", continued.");
                tables.add(table(new Listing(
                        caption.strip(), part.header(), rows.subList(top, Math.min(rows.size(), top + MOST_ROWS)))));
            }
        }
        return String.join("\n", tables);
    }

    private static String table(Listing listing) {
        BitSet numeric = listing.numericColumns();
        StringBuilder text =
                new StringBuilder("\\begin{table}[!htbp]\n\\centering\\footnotesize\\setlength{\\tabcolsep}{3pt}\n");
        text.append("\\caption{").append(escaped(listing.title())).append("}\n\\flowshopfit{\\begin{tabular}{");
        IntStream.range(0, listing.header().size()).forEach(i -> text.append(numeric.get(i) ? 'r' : 'l'));
        text.append("}\n\\hline\n")
                .append(row(listing.header().stream().map(Latex::escaped)))
                .append("\\hline\n");
        listing.rows().forEach(fields -> text.append(row(fields.stream().map(Latex::cell))));
        return text.append("\\hline\n\\end{tabular}}\n\\end{table}\n").toString();
    }

    private static String row(Stream<String> cells) {
        return cells.collect(Collectors.joining(" & ", "", " \\\\\n"));
    }

    private static String cell(Field field) {
        if (!field.isNumber()) {
            return escaped(field.text());
        }
        return field.text().contains("e-")
                ? "$" + field.text().replaceFirst("e-0*(\\d+)", "\\\\cdot10^{-$1}") + "$"
                : field.text().replace("-", "$-$");
    }

    static String escaped(String text) {
        return PlainText.of(text)
                .codePoints()
                .mapToObj(Latex::escaped)
                .collect(Collectors.joining())
                .replaceAll("-(?=-)", "-{}");
    }

    private static String escaped(int point) {
        String own = Character.toString(point);
        if (point > 127) {
            boolean isAccented = Normalizer.normalize(own, Normalizer.Form.NFD)
                    .matches("[a-zA-Z][\u0300-\u0304\u0306-\u0308\u030a-\u030c\u0327]|[ßæÆøØłŁœŒ]");
            return isAccented ? own : String.format(Locale.ROOT, "\\flowshopchar{%s}{%04X}", own, point);
        }
        return "&%$#_{}".contains(own) ? "\\" + own : SPELLED.getOrDefault((char) point, own);
    }
}
