package org.flowshop.io.read.workbook;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.flowshop.io.InputException;
import org.flowshop.io.InputFile;
import org.flowshop.io.read.grid.Grid;
import org.flowshop.io.read.grid.Row;
import org.flowshop.io.read.grid.Sheet;

/** Collects the cells of a workbook's sheets within the limits, whatever its format. Rows and columns count from 1. */
final class SheetBuilder {
    static final int LAST_COLUMN = 16_384;
    static final int LAST_ROW = 1 << 24;

    private record Merge(int column, int top, int bottom) {}

    private final String source;
    private final List<Sheet> sheets = new ArrayList<>();
    private final NavigableMap<Integer, List<String>> texts = new TreeMap<>();
    private final List<Merge> merges = new ArrayList<>();
    private final Set<Integer> hiddenRows = new TreeSet<>();
    private final BitSet hiddenColumns = new BitSet();
    private final BitSet usedColumns = new BitSet();
    private long cells;
    private long characters;

    SheetBuilder(String source) {
        this.source = source;
    }

    void put(int line, int column, String text) throws InputException {
        if (line < 1 || line > LAST_ROW || column < 1 || column > LAST_COLUMN) {
            throw new IllegalArgumentException("a cell lies outside the sheet");
        }
        if (!text.isEmpty()) {
            List<String> row = texts.computeIfAbsent(line, key -> new ArrayList<>());
            // One long text may be shared by any number of cells.
            characters += text.length();
            count(Math.max(1, column - row.size()), line);
            while (row.size() < column) {
                row.add("");
            }
            row.set(column - 1, text);
            usedColumns.set(column);
        }
    }

    private void count(int more, int line) throws InputException {
        cells += more;
        if (cells > Grid.MOST_CELLS || texts.size() > Grid.MOST_ROWS || characters > 2L * InputFile.MOST_BYTES) {
            throw Grid.tooLarge(source, line);
        }
    }

    void merge(int column, int top, int bottom) {
        if (bottom > top) {
            merges.add(new Merge(column, top, bottom));
        }
    }

    void hideRow(int line) {
        hiddenRows.add(line);
    }

    void hideColumns(int first, int last) {
        hiddenColumns.set(Math.min(first, LAST_COLUMN), Math.min(last, LAST_COLUMN) + 1);
    }

    /** Ends a sheet, and starts the next. */
    void finish(String name, boolean isHidden) throws InputException {
        NavigableMap<Integer, Row> rows = new TreeMap<>();
        while (!texts.isEmpty()) {
            Map.Entry<Integer, List<String>> next = texts.pollFirstEntry();
            Row row = new Row(next.getKey(), next.getValue());
            if (!row.isRule()) {
                rows.put(row.line(), row);
            }
        }
        for (Merge merge : merges) {
            spread(merge, rows);
        }
        hiddenColumns.and(usedColumns);
        hiddenRows.retainAll(rows.keySet());
        Grid grid = new Grid(List.copyOf(rows.values()), Optional.empty());
        List<Integer> columns = hiddenColumns.stream().boxed().toList();
        sheets.add(new Sheet(name, isHidden, grid, List.copyOf(hiddenRows), columns));
        Stream.of(merges, hiddenRows).forEach(Collection::clear);
        Stream.of(hiddenColumns, usedColumns).forEach(BitSet::clear);
    }

    /** A cell that is merged over several rows of values belongs to each. */
    private void spread(Merge merge, NavigableMap<Integer, Row> rows) throws InputException {
        Row top = rows.get(merge.top());
        if (top != null && top.values() > 0 && !top.text(merge.column() - 1).isEmpty()) {
            for (Map.Entry<Integer, Row> entry :
                    rows.subMap(merge.top(), false, merge.bottom(), true).entrySet()) {
                count(Math.max(merge.column(), entry.getValue().width()), entry.getKey());
                entry.setValue(entry.getValue().with(top.cell(merge.column() - 1)));
            }
        }
    }

    List<Sheet> sheets() {
        return sheets;
    }
}
