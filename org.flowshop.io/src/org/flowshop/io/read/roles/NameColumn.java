package org.flowshop.io.read.roles;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.flowshop.io.read.cell.Cell;
import org.flowshop.io.read.cell.NumberLiteral;
import org.flowshop.io.read.cell.Term;
import org.flowshop.io.read.options.ReadOptions;
import org.flowshop.io.read.options.Role;
import org.flowshop.io.read.options.Setting;
import org.flowshop.io.read.report.Findings;
import org.flowshop.io.read.table.Orientation;
import org.flowshop.io.read.table.Table;

/** Finds the column that names the jobs, in a table with a row per job. */
public record NameColumn(Table table, Columns columns, ReadOptions options, Findings findings) {
    /** Under a header that could be a machine's, a column must count this far to be taken for numbers of jobs. */
    private static final int LONG_COUNT = 5;

    /** Numbers from here up may be orders', if they are so many times any other number of the table. */
    private static final int LEAST_CODE = 1000;

    private static final int DWARFING = 20;
    private static final int MOST_CANDIDATES = 10;

    public OptionalInt find() {
        List<Integer> open = columns.open();
        if (columns.find(Role.NAME).isPresent()
                || !options.answer(Setting.NAMES).orElse(true)
                || open.isEmpty()) {
            return columns.find(Role.NAME);
        }
        int first = open.get(0);
        List<Integer> titled =
                open.stream().filter(column -> isHeader(table.title(column))).toList();
        List<Integer> worded = open.stream()
                .filter(column -> table.isText(column) && !Term.UNRELATED.matches(table.title(column)))
                .limit(MOST_CANDIDATES)
                .toList();
        // Words make better names than the index that some programs put before them.
        Optional<Integer> best = Stream.of(
                        titled.stream().filter(table::isText),
                        titled.stream().filter(column -> !NumberLiteral.counts(table.column(column))),
                        titled.stream(),
                        worded.stream().filter(column -> column == first))
                .flatMap(candidates -> candidates)
                .filter(this::isDistinct)
                .findFirst()
                .or(() -> Optional.of(first).filter(this::looksLikeNames))
                .or(() -> Stream.of(titled.stream(), worded.stream().filter(this::isDistinct), worded.stream())
                        .flatMap(each -> each)
                        .findFirst());
        best.ifPresent(column -> columns.assign(column, Role.NAME));
        return columns.find(Role.NAME);
    }

    /** A single letter may just as well name a machine. */
    static boolean isHeader(String title) {
        return Term.JOB_HEADER.matches(title) && !title.equalsIgnoreCase("j")
                || Orientation.corner(title).equals(Optional.of(Setting.JobsIn.ROWS));
    }

    private boolean isDistinct(int column) {
        List<String> given = table.filled(column);
        return !given.isEmpty() && Set.copyOf(given).size() == given.size();
    }

    private boolean looksLikeNames(int first) {
        boolean isUnderCorner = table.hasHeader() && table.title(first).isEmpty();
        if (options.has(Setting.NAMES) || isUnderCorner || isIndex(first)) {
            if (!options.has(Setting.NAMES) && !table.isText(first)) {
                String why = isUnderCorner ? "has no header" : "counts up";
                findings.note(
                        "read " + table.noun() + " " + table.label(first) + " as job names, as it " + why,
                        Setting.NAMES.to("no"));
            }
            return true;
        }
        boolean holdsCodes = holdsCodes(first);
        if (holdsCodes) {
            columns.guess(first, Role.NAME, "its numbers are no likely times", Role.MACHINE);
        }
        return holdsCodes;
    }

    private boolean isIndex(int column) {
        List<String> texts = table.column(column);
        String title = table.title(column);
        if (columns.open().size() < 2 || Term.MACHINE_LABEL.matches(title)) {
            return false;
        }
        boolean isHeadedSo = Term.MACHINE_LABEL.matches(table.title(column + 1))
                || title.matches("[ijn]")
                || title.isEmpty() && texts.size() > 2;
        return texts.size() >= LONG_COUNT
                ? NumberLiteral.isConsecutive(texts)
                : NumberLiteral.counts(texts) && isHeadedSo;
    }

    /** Whether a column holds such as 2024-001, 007, or numbers of one length that dwarf all times. */
    private boolean holdsCodes(int column) {
        List<String> texts = table.column(column);
        List<Integer> open = columns.open();
        if (open.size() < 2 || Term.any(table.title(column), Term.MACHINE_LABEL, Term.STATION) || !isDistinct(column)) {
            return false;
        }
        if (!texts.stream()
                .allMatch(text -> NumberLiteral.isWhole(text)
                        && text.length() == texts.get(0).length())) {
            return texts.stream().allMatch(NameColumn::isDashedCode);
        }
        Supplier<Stream<Cell>> others =
                () -> open.stream().filter(other -> other != column).flatMap(table::cells);
        boolean isPadded = texts.get(0).length() > 2 && texts.stream().anyMatch(text -> text.startsWith("0"));
        double least = Double.parseDouble(Collections.min(texts));
        boolean isLarge =
                texts.size() > 2 && least >= LEAST_CODE && !texts.stream().allMatch(text -> text.endsWith("0"));
        return isPadded && others.get().noneMatch(cell -> cell.text().matches("0\\d+"))
                || isLarge && others.get().noneMatch(cell -> DWARFING * cell.magnitude() > least);
    }

    private static boolean isDashedCode(String text) {
        return text.matches("\\d++(?:[-/.]\\d++)++") && !NumberLiteral.isValue(text) && !NumberLiteral.isDate(text);
    }
}
