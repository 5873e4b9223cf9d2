package org.flowshop.io.read;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.flowshop.io.PlainText;

/** Finds the column that names the jobs, in a table with a row per job. */
record NameColumn(Table table, Columns columns, ReadOptions options, Findings findings) {
    /** Under a header that could be a machine's, a column must count this far to be taken for numbers of jobs. */
    private static final int LONG_COUNT = 5;

    private static final int DWARFED = 20;

    OptionalInt find() {
        List<Integer> open = columns.open();
        if (!options.names().orElse(true) || open.isEmpty()) {
            return OptionalInt.empty();
        }
        List<Integer> titled =
                open.stream().filter(column -> isHeader(table.title(column))).toList();
        List<Integer> worded = open.stream()
                .filter(column -> table.isText(column) && !Words.isUnrelated(table.title(column)))
                .limit(10)
                .toList();
        // Words make better names than the index that some programs put before them.
        Optional<Integer> best = Stream.of(
                        titled.stream().filter(table::isText),
                        titled.stream().filter(column -> !Table.counts(table.column(column))),
                        titled.stream(),
                        worded.stream().filter(column -> column.equals(open.get(0))))
                .flatMap(candidates -> candidates)
                .filter(this::isDistinct)
                .findFirst();
        if (best.isPresent()) {
            return OptionalInt.of(best.get());
        }
        int first = open.get(0);
        if (options.names().isPresent()
                || isIndex(first)
                || holdsCodes(first)
                || table.hasHeader() && table.title(first).isEmpty()) {
            if (options.names().isEmpty() && !table.isText(first)) {
                findings.note("read " + table.noun() + " " + table.label(first) + " as job names, as it "
                        + (isIndex(first) ? "counts up" : holdsCodes(first) ? "holds no likely times" : "has no header")
                        + "; if it is a machine, pass --names no");
            }
            return OptionalInt.of(first);
        }
        return Stream.of(titled.stream(), worded.stream().filter(this::isDistinct), worded.stream())
                .flatMap(each -> each)
                .mapToInt(Integer::intValue)
                .findFirst();
    }

    /** A single letter may just as well name a machine. */
    static boolean isHeader(String title) {
        return Words.isJobHeader(title) && !title.equalsIgnoreCase("j")
                || Orientation.corner(title).equals(Optional.of(ReadOptions.JobsIn.ROWS));
    }

    private boolean isDistinct(int column) {
        List<String> given =
                table.column(column).stream().filter(text -> !text.isEmpty()).toList();
        return !given.isEmpty() && Set.copyOf(given).size() == given.size();
    }

    private boolean isIndex(int column) {
        List<String> texts = table.column(column);
        if (columns.open().size() < 2 || Words.isMachineLabel(table.title(column))) {
            return false;
        }
        boolean othersAreLabelled = table.columns() > column + 1 && Words.isMachineLabel(table.title(column + 1));
        if (texts.size() >= LONG_COUNT) {
            return Table.isConsecutive(texts);
        }
        return Table.counts(texts)
                && (othersAreLabelled
                        || table.title(column).matches("[ijn]")
                        || table.title(column).isEmpty() && texts.size() > 2);
    }

    /** Whether a column holds such as 2024-001, 007, or numbers of one length that dwarf all times. */
    private boolean holdsCodes(int column) {
        List<String> texts = table.column(column);
        List<Integer> open = columns.open();
        if (open.size() < 2
                || Words.isMachineLabel(table.title(column))
                || Words.isStation(table.title(column))
                || !isDistinct(column)) {
            return false;
        }
        if (texts.stream()
                .allMatch(text -> text.matches("\\d++(?:[-/.]\\d++)++")
                        && !NumberLiteral.isValue(text)
                        && !NumberLiteral.isDate(text))) {
            return true;
        }
        if (!texts.stream()
                .allMatch(text -> NumberLiteral.isWhole(text)
                        && text.length() == texts.get(0).length())) {
            return false;
        }
        double least = Double.parseDouble(Collections.min(texts));
        Predicate<Predicate<Cell>> allOthers = test -> open.stream()
                .filter(other -> other != column)
                .allMatch(other -> IntStream.range(0, table.rows()).allMatch(row -> test.test(table.cell(row, other))));
        return texts.get(0).length() > 2
                        && texts.stream().anyMatch(text -> text.startsWith("0"))
                        && allOthers.test(cell -> !cell.text().matches("0\\d+"))
                || texts.size() > 2
                        && least >= 1000
                        && !texts.stream().allMatch(text -> text.endsWith("0"))
                        && allOthers.test(cell -> !(DWARFED * Sums.roughly(cell) > least));
    }

    /** The name of each row of a table, which may have lost its totals since the column was found. A product, unlike an order, may be made twice; but beside one machine, repeats rather show a row per operation. */
    static List<String> names(Table table, OptionalInt column, boolean hasMachines, Findings findings) {
        List<String> names = new ArrayList<>();
        Map<String, Cell> seen = new HashMap<>();
        List<String> given = new ArrayList<>();
        boolean mayRepeat = hasMachines && column.isPresent() && Words.isProductHeader(table.title(column.getAsInt()));
        Map<String, Integer> counts = new HashMap<>();
        for (int row = 0; row < table.rows(); row++) {
            Cell cell = table.cell(row, column.orElse(0));
            String name = column.isEmpty() || cell.isEmpty() ? "J" + (row + 1) : cell.text();
            if (column.isPresent() && cell.isEmpty()) {
                given.add(name + " (" + Findings.place(cell) + ")");
            }
            int count = counts.merge(name, 1, Integer::sum);
            if (mayRepeat && count > 1) {
                name += " (" + count + ")";
                findings.note("numbered the jobs whose name repeats, as in 'Name (2)'");
            }
            Cell twin = seen.putIfAbsent(name, cell);
            if (twin != null) {
                findings.badCell(
                        cell,
                        "the job " + PlainText.quoted(name) + " is also in " + Findings.place(twin)
                                + "; rename one, or number all jobs with --names no");
            }
            names.add(name);
        }
        if (!given.isEmpty()) {
            findings.note("gave names to jobs that have none: " + Findings.listed(given));
        }
        return names;
    }
}
