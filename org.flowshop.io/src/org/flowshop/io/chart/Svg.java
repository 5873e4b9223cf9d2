package org.flowshop.io.chart;

import java.util.HexFormat;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.flowshop.io.Figures;
import org.flowshop.io.PlainText;

/** Paints a chart as SVG. */
public final class Svg {
    private Svg() {}

    /** One {@code svg} element, which is a whole file and can also stand inside HTML. */
    public static String of(Chart chart, Frame frame) {
        StringBuilder svg = new StringBuilder();
        svg.append(
                "<svg xmlns=\"http://www.w3.org/2000/svg\" role=\"img\" width=\"%1$s\" height=\"%2$s\" viewBox=\"0 0 %1$s %2$s\""
                        .formatted(number(frame.width()), number(frame.height())));
        svg.append(" font-family=\"system-ui, sans-serif\">\n<title>")
                .append(PlainText.markup(chart.description()))
                .append("</title>\n");
        for (Shape shape : chart.draw(frame)) {
            svg.append(element(shape)).append('\n');
        }
        return svg.append("</svg>\n").toString();
    }

    private static String element(Shape shape) {
        if (shape instanceof Shape.Box box) {
            return "<rect x=\"" + number(box.x()) + "\" y=\"" + number(box.y()) + "\" width=\"" + number(box.width())
                    + "\" height=\"" + number(box.height()) + "\"" + paint("fill", box.colour()) + "/>";
        }
        if (shape instanceof Shape.Area area) {
            return "<polygon" + points(area.points()) + paint("fill", area.colour()) + "/>";
        }
        if (shape instanceof Shape.Line line) {
            return "<polyline" + points(line.points()) + " fill=\"none\"" + paint("stroke", line.colour())
                    + " stroke-width=\"" + number(line.width()) + "\""
                    + (line.dashed() ? " stroke-dasharray=\"4 3\"" : "") + "/>";
        }
        Shape.Text text = (Shape.Text) shape;
        return "<text x=\"" + number(text.x()) + "\" y=\"" + number(text.y() + 0.35 * text.size()) + "\" font-size=\""
                + number(text.size()) + "\" text-anchor=\""
                + text.anchor().name().toLowerCase(Locale.ROOT) + "\""
                + (text.bold() ? " font-weight=\"bold\"" : "") + paint("fill", text.colour()) + ">"
                + PlainText.markup(text.text()) + "</text>";
    }

    private static String points(double[] points) {
        return DoubleStream.of(points).mapToObj(Svg::number).collect(Collectors.joining(" ", " points=\"", "\""));
    }

    private static String paint(String attribute, Colour colour) {
        String rgb = HexFormat.of()
                .toHexDigits(colour.red() << 16 | colour.green() << 8 | colour.blue())
                .substring(2);
        String opacity =
                colour.alpha() == 255 ? "" : " " + attribute + "-opacity=\"" + number(colour.alpha() / 255.0) + "\"";
        return " " + attribute + "=\"#" + rgb + "\"" + opacity;
    }

    private static String number(double value) {
        return Figures.rounded(value, 2);
    }
}
