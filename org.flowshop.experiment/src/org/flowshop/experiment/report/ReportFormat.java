package org.flowshop.experiment.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.flowshop.io.PlainText;
import org.flowshop.io.write.Page;

/** The forms that a report can be written in. */
public enum ReportFormat {
    TEXT("txt"),
    /** A row per solve. */
    CSV("csv"),
    LATEX("tex"),
    HTML("html");

    private final String extension;

    ReportFormat(String extension) {
        this.extension = extension;
    }

    /** The format that a file's extension names. */
    public static Optional<ReportFormat> of(Path file) {
        return Stream.of(values())
                .filter(format -> file.toString().toLowerCase(Locale.ROOT).endsWith("." + format.extension))
                .findFirst();
    }

    public String extension() {
        return extension;
    }

    /**
     * Writes UTF-8, and leaves the stream open.
     *
     * @param byShop whether text and LaTeX add the tables with a line for each shop, which a page always has
     */
    public void write(Report report, boolean byShop, OutputStream stream) throws IOException {
        Writer out = new BufferedWriter(new OutputStreamWriter(stream, UTF_8), 1 << 16);
        switch (this) {
            case TEXT -> out.write(text(report, sections(report, byShop)));
            case CSV -> report.solves().writeCsv(out);
            case LATEX ->
                out.write(sections(report, byShop).stream()
                        .map(Latex::tables)
                        .collect(Collectors.joining("\n", Latex.DEFINITIONS, "")));
            case HTML -> out.write(page(report));
        }
        out.flush();
    }

    private static List<Section> sections(Report report, boolean byShop) {
        return byShop
                ? Stream.concat(report.sections().stream(), report.byShop().stream())
                        .toList()
                : report.sections();
    }

    private static String text(Report report, List<Section> sections) {
        StringBuilder text = new StringBuilder(PlainText.of(report.title())).append('\n');
        report.warnings().forEach(warning -> text.append(warning).append('\n'));
        for (Section section : sections) {
            text.append('\n')
                    .append(section.table().title())
                    .append('\n')
                    .append(section.table().text());
            section.remarks().forEach(remark -> text.append(remark).append('\n'));
        }
        return sections.isEmpty()
                ? text.toString()
                : text.append('\n').append(report.origins()).append('\n').toString();
    }

    private static String page(Report report) {
        Page page = new Page(report.title());
        report.warnings().forEach(page::paragraph);
        Consumer<Section> add = section -> {
            page.heading(section.table().title());
            section.parts().forEach(page::table);
            page.paragraph(String.join(" ", section.remarks()));
        };
        report.sections().forEach(add);
        report.charts().forEach(chart -> page.heading(chart.name()).chart(chart.value()));
        report.byShop().forEach(add);
        return page.paragraph(report.origins()).toString();
    }
}
