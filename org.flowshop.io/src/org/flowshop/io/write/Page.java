package org.flowshop.io.write;

import java.util.BitSet;
import java.util.List;
import org.flowshop.io.PlainText;
import org.flowshop.io.chart.Chart;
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
            @page { margin: 15mm }
            @media print { body { font-size: 10pt; margin: 0; max-width: none } }
            """;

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

    public Page code(String text) {
        return element("pre", text);
    }

    public Page chart(Chart chart) {
        html.append("<figure>")
                .append(Svg.of(chart, chart.naturalFrame(Palette.LIGHT)))
                .append("</figure>\n");
        return this;
    }

    /** A table without its title. */
    public Page table(Listing listing) {
        BitSet numeric = listing.numericColumns();
        html.append(listing.hasHeader() ? "<table>\n<thead>" : "<table class=\"facts\">\n");
        if (listing.hasHeader()) {
            row("th", listing.header(), numeric);
            html.append("</thead>\n");
        }
        listing.rows()
                .forEach(fields -> row("td", fields.stream().map(Field::text).toList(), numeric));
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

    private void row(String tag, List<String> texts, BitSet numeric) {
        html.append("<tr>");
        for (int i = 0; i < texts.size(); i++) {
            html.append('<')
                    .append(tag)
                    .append(numeric.get(i) ? " class=\"number\">" : ">")
                    .append(PlainText.markup(texts.get(i)))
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
