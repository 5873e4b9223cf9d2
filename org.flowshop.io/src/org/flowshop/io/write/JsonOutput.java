package org.flowshop.io.write;

import com.google.gson.FormattingStyle;
import com.google.gson.stream.JsonWriter;
import java.io.FilterWriter;
import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import org.flowshop.io.Figures;
import org.flowshop.io.PlainText;

/** Writes the members of JSON objects, with exact decimals, and with short lists and objects on one line. */
final class JsonOutput extends JsonWriter {
    private static final FormattingStyle ONE_LINE = FormattingStyle.COMPACT.withSpaceAfterSeparators(true);

    /** Writes the members of an object for an item. */
    interface Members<T> {
        void write(T item) throws IOException;
    }

    private JsonOutput(Writer out) {
        super(new Escaping(out));
        setFormattingStyle(FormattingStyle.PRETTY);
    }

    /** The writer stays the caller's to close. */
    static JsonOutput to(Writer out) {
        return new JsonOutput(out);
    }

    /** An object on one line. */
    <T> void line(T item, Members<T> members) throws IOException {
        beginObject().setFormattingStyle(ONE_LINE);
        members.write(item);
        endObject().setFormattingStyle(FormattingStyle.PRETTY);
    }

    /** An array with such an object for each item. */
    <T> void lines(String name, List<T> items, Members<T> members) throws IOException {
        name(name).beginArray();
        for (T item : items) {
            line(item, members);
        }
        endArray();
    }

    void text(String name, Object value) throws IOException {
        name(name).value(value.toString());
    }

    void texts(String name, List<?> values) throws IOException {
        FormattingStyle around = getFormattingStyle();
        name(name).beginArray().setFormattingStyle(ONE_LINE);
        for (Object value : values) {
            value(value.toString());
        }
        endArray().setFormattingStyle(around);
    }

    void number(String name, BigDecimal number) throws IOException {
        name(name).jsonValue(number.toPlainString());
    }

    /** Null if there is none. */
    void number(String name, Optional<BigDecimal> number) throws IOException {
        name(name).jsonValue(number.map(BigDecimal::toPlainString).orElse("null"));
    }

    /** Null if there is none, or no finite one. */
    void rounded(String name, OptionalDouble number, int decimals) throws IOException {
        double value = number.orElse(Double.NaN);
        name(name).jsonValue(Double.isFinite(value) ? Figures.rounded(value, decimals) : "null");
    }

    static String array(List<BigDecimal> numbers) {
        return numbers.stream().map(BigDecimal::toPlainString).collect(Collectors.joining(", ", "[", "]"));
    }

    /** JSON may hold controls beyond ASCII's as they are, but a terminal would obey them. */
    private static final class Escaping extends FilterWriter {
        Escaping(Writer out) {
            super(out);
        }

        @Override
        public void write(String text, int offset, int length) throws IOException {
            int start = offset;
            for (int i = offset; i < offset + length; i++) {
                char c = text.charAt(i);
                if (c > '~' && !Character.isSurrogate(c) && PlainText.isControl(c)) {
                    out.write(text, start, i - start);
                    out.write(PlainText.of(String.valueOf(c)));
                    start = i + 1;
                }
            }
            out.write(text, start, offset + length - start);
        }
    }
}
