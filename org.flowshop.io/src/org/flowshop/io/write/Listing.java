package org.flowshop.io.write;

import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.flowshop.io.PlainText;

/** A table for output, the same for a terminal, CSV, a sheet, a page or a paper. Its rows may be made on demand. */
public record Listing(String title, List<String> header, Iterable<List<Field>> rows) {
    private static final CSVFormat CSV =
            CSVFormat.DEFAULT.builder().setRecordSeparator('\n').get();

    /** A listing whose rows are streamed anew each time that it is written. */
    public static Listing lazy(String title, List<String> header, Supplier<Stream<List<Field>>> rows) {
        return new Listing(title, header, () -> rows.get().iterator());
    }

    /** Aligned columns, with numbers to the right. A header of empty texts is left out. */
    public String text() {
        List<List<String>> lines = new ArrayList<>();
        if (hasHeader()) {
            lines.add(header.stream().map(PlainText::of).toList());
        }
        rows.forEach(row ->
                lines.add(row.stream().map(field -> PlainText.of(field.text())).toList()));
        int[] widths = IntStream.range(0, header.size())
                .map(i -> lines.stream()
                        .mapToInt(line -> PlainText.width(line.get(i)))
                        .max()
                        .orElse(0))
                .toArray();
        BitSet numeric = numericColumns();
        StringBuilder text = new StringBuilder();
        for (List<String> line : lines) {
            StringJoiner cells = new StringJoiner("  ");
            for (int i = 0; i < widths.length; i++) {
                boolean isLast = i == widths.length - 1 && !numeric.get(i);
                String gap = isLast ? "" : " ".repeat(widths[i] - PlainText.width(line.get(i)));
                cells.add(numeric.get(i) ? gap + line.get(i) : line.get(i) + gap);
            }
            text.append(cells.toString().stripTrailing()).append('\n');
        }
        return text.toString();
    }

    public void writeCsv(Appendable out) throws IOException {
        CSV.printRecord(out, header.stream().map(PlainText::cell).toArray());
        for (List<Field> row : rows) {
            CSV.printRecord(
                    out,
                    row.stream()
                            .map(field -> field.isNumber() ? field.text() : PlainText.cell(field.text()))
                            .toArray());
        }
    }

    public boolean hasHeader() {
        return header.stream().anyMatch(name -> !name.isEmpty());
    }

    /** The columns that hold a number. In a list of facts, which has no header, none counts. */
    public BitSet numericColumns() {
        BitSet numeric = new BitSet();
        if (hasHeader()) {
            rows.forEach(row -> IntStream.range(0, row.size())
                    .filter(i -> row.get(i).isNumber())
                    .forEach(numeric::set));
        }
        return numeric;
    }
}
