package org.flowshop.io.read;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * A table's column titles, put together from one row or two.
 *
 * @param firstRow the index of its first row in the grid
 */
record Header(List<String> titles, int firstRow) {
    static final Header NONE = new Header(List.of(), 0);

    /** The header whose last row is at {@code index}. */
    static Header of(List<Row> rows, int index, List<Row> body, boolean isSpaced) {
        Row row = rows.get(index);
        List<String> titles = FuzzyColumns.spelledOut(
                IntStream.range(0, row.width()).mapToObj(row::text).toList());
        if (index > 0 && rows.get(index - 1).filled() > 1 && isUnits(row)) {
            Header upper = of(rows, index - 1, body, isSpaced);
            int shift = isSpaced ? Math.max(0, upper.width() - row.width()) : 0;
            List<String> joined = IntStream.range(0, upper.width())
                    .mapToObj(i -> upper.text(i)
                            + Unit.named(i < shift ? "" : row.text(i - shift))
                                    .filter(unit ->
                                            Title.of(upper.text(i)).unit().isEmpty())
                                    .map(unit -> " (" + unit.id() + ")")
                                    .orElse(""))
                    .toList();
            return new Header(joined, upper.firstRow());
        }
        if (index > 0
                && !isSpaced
                && titles.stream().filter(FuzzyColumns::isPoint).count() > 1
                && rows.get(index - 1).values() == 0) {
            return new Header(grouped(rows.get(index - 1), titles), index - 1);
        }
        if (lacksCorner(row, body)) {
            titles.add(0, "");
        } else if (index > 0
                && !isSpaced
                && rows.get(index - 1).filled() > 1
                && rows.get(index - 1).values() == 0
                && (titles.contains("")
                        || IntStream.range(0, row.width()).anyMatch(i -> wraps(rows.get(index - 1), row, i)))) {
            return new Header(joined(rows.get(index - 1), row), index - 1);
        }
        return new Header(titles, index);
    }

    /** Titles merged over both rows stand in the upper one, and so may the unit of those under it. */
    private static List<String> joined(Row upper, Row row) {
        List<String> titles = new ArrayList<>();
        Optional<Unit> unit = Optional.empty();
        String group = "";
        for (int i = 0; i < Math.max(upper.width(), row.width()); i++) {
            String own = row.text(i);
            group = upper.text(i).isEmpty() ? group : upper.text(i);
            unit = upper.text(i).isEmpty()
                    ? unit
                    : Title.of(upper.text(i)).unit().filter(any -> !own.isEmpty());
            if (isVolume(group) && !own.isEmpty() && AttributeWords.role(own).isEmpty()) {
                titles.add(group + " " + own);
            } else if (own.isEmpty() || wraps(upper, row, i)) {
                titles.add((upper.text(i) + " " + own).strip());
            } else {
                titles.add(
                        unit.isEmpty() || Title.of(own).unit().isPresent()
                                ? own
                                : own + " (" + unit.get().id() + ")");
            }
        }
        return titles;
    }

    private static boolean isVolume(String title) {
        return title.equalsIgnoreCase("volume");
    }

    /** Whether a title goes on in the cell below, as "Due" does in "date". */
    private static boolean wraps(Row above, Row row, int column) {
        String upper = above.text(column);
        String lower = row.text(column);
        if (upper.isEmpty() || lower.isEmpty()) {
            return false;
        }
        boolean isLowerCase = Character.isUpperCase(upper.charAt(0))
                && lower.matches("\\p{Ll}{2,}")
                && !Words.isTimeHeader(Title.of(upper).name());
        return lower.startsWith("(")
                || isVolume(upper)
                || Words.key(lower).matches("date|time|size")
                        && AttributeWords.role(upper + " " + lower).isPresent()
                || isLowerCase && HeaderRow.startsWithKnownHeader(above);
    }

    /** Whether a row is the second of a header. */
    static boolean continues(Row row) {
        return isUnits(row)
                || row.filledCells().stream()
                                .filter(cell -> FuzzyColumns.isPoint(cell.text()))
                                .count()
                        > 1;
    }

    /** Whether a row holds units and nothing that could be a title. */
    private static boolean isUnits(Row row) {
        List<String> texts = row.filledCells().stream().map(Cell::text).toList();
        long units = texts.stream()
                .filter(text -> Unit.named(text).isPresent() || text.matches("[(\\[].*[)\\]]|-|%|pcs|kg"))
                .count();
        boolean hasMost = texts.stream().anyMatch(text -> Words.key(text).startsWith("max"));
        return !hasMost && units * 2 > texts.size();
    }

    /** A machine's name stands once above the columns of its least, likely and most times. */
    private static List<String> grouped(Row upper, List<String> lower) {
        List<String> titles = new ArrayList<>();
        String opening =
                lower.stream().filter(FuzzyColumns::isPoint).findFirst().orElseThrow();
        String group = "";
        for (int i = 0; i < Math.max(lower.size(), upper.width()); i++) {
            String own = i < lower.size() ? lower.get(i) : "";
            // The name may be centred over its three columns.
            String above = upper.text(own.equals(opening) && upper.text(i).isEmpty() ? i + 1 : i);
            group = above.isEmpty() ? group : above;
            titles.add(FuzzyColumns.isPoint(own) ? (group + " " + own).strip() : own.isEmpty() ? upper.text(i) : own);
        }
        return titles;
    }

    /** Some programs write no cell above the names. */
    private static boolean lacksCorner(Row header, List<Row> body) {
        List<String> first = body.stream().map(row -> row.text(0)).toList();
        boolean named = first.stream().noneMatch(text -> text.isEmpty() || NumberLiteral.isValue(text))
                || first.size() > 1 && Table.counts(first);
        return named
                && !header.text(0).isEmpty()
                && !Words.isJobHeader(header.text(0))
                && body.stream()
                        .allMatch(row ->
                                row.filled() == header.width() + 1 && NumberLiteral.isValue(row.text(header.width())));
    }

    int width() {
        return titles.size();
    }

    String text(int column) {
        return column < titles.size() ? titles.get(column) : "";
    }
}
