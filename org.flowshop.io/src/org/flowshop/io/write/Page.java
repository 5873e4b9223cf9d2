package org.flowshop.io.write;

import java.util.BitSet;
import java.util.List;
import org.flowshop.io.PlainText;
import org.flowshop.io.chart.Chart;
import org.flowshop.io.chart.Frame;
import org.flowshop.io.chart.Palette;
import org.flowshop.io.chart.Svg;

/** Builds one self-contained HTML page. All text is escaped, and the page may neither run nor load anything. */
public final class Page {
    private static final String STYLE =
            """
            body { font: 15px/1.45 system-ui, sans-serif; color: #1f2328; background: #fff; max-width: 1100px; margin: 2em auto; padding: 0 1em }
            h1 { font-size: 1.7em; margin-bottom: .4em; overflow-wrap: anywhere }
            h2 { font-size: 1.15em; margin: 1.6em 0 .4em; break-after: avoid }
            table + table { margin-top: 1.5em }
            table { border-collapse: collapse; font-variant-numeric: tabular-nums }
            th, td { padding: .2em 1.2em .2em 0; text-align: left; vertical-align: top; border-bottom: 1px solid #e4e7eb; overflow-wrap: break-word }
            th { border-bottom-color: #59636e }
            .facts td:first-child { color: #59636e; white-space: nowrap }
            .number { text-align: right }
            tr, figure, section { break-inside: avoid }
            figure { margin: .5em 0 }
            svg { max-width: 100%; height: auto }
            pre { background: #f4f5f7; padding: .7em; white-space: pre-wrap; overflow-wrap: anywhere }
            .beside { display: flex; flex-wrap: wrap; gap: 0 3em; align-items: start }
            .sheet { break-before: page; break-inside: auto }
            .sheet table { width: 100% }
            .sheet tbody { break-inside: avoid }
            .sheet tbody th { padding-top: .9em }
            td { white-space: nowrap }
            td.long { white-space: normal }
            @page { margin: 15mm }
            @media print { body { font-size: 9pt; margin: 0; max-width: none } th, td { padding-right: .7em } }
            """;

    /** That of the body. A wider chart would shrink, and its text with it. */
    private static final double WIDTH = 1100;

    /** A cell of no more characters, such as a date or an order's number, stays on one line. */
    private static final int SHORT = 23;

    private final StringBuilder html = new StringBuilder();

    public Page(String title) {
        html.append(
                """
                <!DOCTYPE html>
                <html lang="en">
                <head>
                <meta charset="utf-8">
                <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
                <meta name="viewport" content="width=device-width, initial-scale=1">
                """);
        element("title", title).html.append("<style>\n").append(STYLE).append("</style>\n</head>\n<body>\n");
        element("h1", title);
    }

    public Page heading(String text) {
        return element("h2", text);
    }

    public Page paragraph(String text) {
        return element("p", text);
    }

    public Page list(List<String> items) {
        html.append("<ul>\n");
        items.forEach(item -> element("li", item));
        html.append("</ul>\n");
        return this;
    }

    public Page code(String text) {
        return element("pre", text);
    }

    public Page chart(Chart chart) {
        Frame natural = chart.naturalFrame(Palette.LIGHT);
        html.append("<figure>")
                .append(Svg.of(chart, new Frame(Math.min(WIDTH, natural.width()), natural.height(), natural.palette())))
                .append("</figure>\n");
        return this;
    }

    /** A table without its title. */
    public Page table(Listing listing) {
        BitSet numeric = listing.numericColumns();
        html.append(listing.hasHeader() ? "<table>\n<thead>" : "<table class=\"facts\">\n");
        if (listing.hasHeader()) {
            row("th", listing.header().stream().map(Field::of).toList(), numeric);
            html.append("</thead>\n");
        }
        listing.rows().forEach(fields -> row("td", fields, numeric));
        html.append("</table>\n");
        return this;
    }

    /** Tables under their titles, side by side where there is room. */
    public Page tables(List<Listing> listings) {
        html.append("<div class=\"beside\">\n");
        for (Listing listing : listings) {
            html.append("<section>\n");
            heading(listing.title()).table(listing).html.append("</section>\n");
        }
        html.append("</div>\n");
        return this;
    }

    /** A table that starts a page in print. Its first column groups the rows, and stands above each group. */
    public Page sheet(Listing listing) {
        int width = listing.header().size();
        BitSet numeric = listing.numericColumns().get(1, width);
        html.append("<section class=\"sheet\">\n");
        heading(listing.title()).html.append("<table>\n<thead>");
        row("th", listing.header().stream().skip(1).map(Field::of).toList(), numeric);
        html.append("</thead>\n");
        String group = "";
        for (List<Field> fields : listing.rows()) {
            if (!fields.get(0).text().equals(group)) {
                html.append(group.isEmpty() ? "" : "</tbody>\n")
                        .append("<tbody><tr><th colspan=\"")
                        .append(width - 1)
                        .append("\">");
                group = fields.get(0).text();
                html.append(PlainText.markup(group)).append("</th></tr>\n");
            }
            row("td", fields.subList(1, width), numeric);
        }
        html.append(group.isEmpty() ? "" : "</tbody>\n").append("</table>\n</section>\n");
        return this;
    }

    private void row(String tag, List<Field> fields, BitSet numeric) {
        html.append("<tr>");
        for (int i = 0; i < fields.size(); i++) {
            html.append('<')
                    .append(tag)
                    .append(
                            numeric.get(i)
                                    ? " class=\"number\">"
                                    : fields.get(i).text().length() > SHORT ? " class=\"long\">" : ">")
                    .append(PlainText.markup(fields.get(i).text()))
                    .append("</")
                    .append(tag)
                    .append('>');
        }
        html.append("</tr>\n");
    }

    private Page element(String tag, String text) {
        html.append('<')
                .append(tag)
                .append('>')
                .append(PlainText.markup(text))
                .append("</")
                .append(tag)
                .append(">\n");
        return this;
    }

    @Override
    public String toString() {
        return html + "</body>\n</html>\n";
    }
}
