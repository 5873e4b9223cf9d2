package org.flowshop.io.read.report;

import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.flowshop.io.read.cell.Cell;
import org.flowshop.io.read.cell.Term;
import org.flowshop.io.read.grid.Row;
import org.flowshop.io.read.options.Choice;
import org.flowshop.io.read.options.Role;
import org.flowshop.io.read.options.Setting;

/**
 * The sheet that was read, with what its rows and columns were taken for, as far as the reading got. Where jobs run
 * across it is turned, so that they run down. Rows and columns count from 0, and empty rows of the file are left out.
 */
public final class SheetView {
    private static final int HEADER_WITHIN = 20;

    /** A column under the label by which a {@link Choice} names it. */
    public record Use(String label, Optional<Role> role) {}

    private final Map<Integer, Use> uses = new HashMap<>();
    private final BitSet jobs = new BitSet();
    private List<Row> rows = List.of();
    private int cells;
    private boolean isTurned;
    private String sheet = "";

    public boolean isTurned() {
        return isTurned;
    }

    public int height() {
        return isTurned ? cells : rows.size();
    }

    public int width() {
        return isTurned ? rows.size() : cells;
    }

    public Cell cell(int row, int column) {
        return isTurned ? rows.get(column).cell(row) : rows.get(row).cell(column);
    }

    /** A row's number in the file. */
    public int number(int row) {
        return isTurned ? row + 1 : rows.get(row).line();
    }

    /** How a {@link Choice} names a row: by its first text if no other cell has that, else by number. */
    public String label(int row) {
        String name = IntStream.range(0, width())
                .mapToObj(column -> cell(row, column).text())
                .filter(Term::hasLetter)
                .findFirst()
                .orElse("");
        boolean isUnique = rows.stream()
                        .flatMap(each -> each.texts().stream())
                        .filter(name::equalsIgnoreCase)
                        .count()
                == 1;
        return isUnique ? name : (isTurned ? "column " : "") + number(row);
    }

    /** Whether a row was read as a job or an operation. Before roles are known, and in a bare matrix, all rows of numbers count. */
    public boolean isJob(int row) {
        return jobs.get(number(row));
    }

    public Optional<Use> use(int column) {
        return Optional.ofNullable(uses.get(isTurned ? rows.get(column).line() : column + 1));
    }

    /** The fullest row of words near the top, by which a sheet of the same kind is known again. */
    public Optional<String> header() {
        return rows.stream()
                .limit(HEADER_WITHIN)
                .filter(row -> row.values() == 0 && row.filled() > 1)
                .max(Comparator.comparingInt(Row::filled))
                .map(Row::toString);
    }

    /** Whether the sheet has the row that a choice names, if it names one. */
    public boolean concerns(Choice choice) {
        boolean namesRow = choice.setting() == Setting.KEEP_ROW || choice.setting() == Setting.IGNORE_ROW;
        return !namesRow
                || rows.stream().flatMap(row -> row.texts().stream()).anyMatch(choice.value()::equalsIgnoreCase);
    }

    /** Whether a finding is about this sheet of its workbook. */
    public boolean shows(Finding finding) {
        return finding.evidence().startsWith(sheet);
    }

    /** By the number of each column in the file, or of each row if jobs run across. */
    public Map<Integer, Use> uses() {
        return uses;
    }

    public void name(String prefix) {
        sheet = prefix;
    }

    public void show(List<Row> all) {
        rows = all;
        cells = all.stream().mapToInt(Row::width).max().orElse(0);
    }

    public void showJobs(IntStream numbers, boolean across) {
        isTurned = across;
        jobs.clear();
        numbers.forEach(jobs::set);
    }
}
