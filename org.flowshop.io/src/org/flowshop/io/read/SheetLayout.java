package org.flowshop.io.read;

import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Which cells of a sheet are merged downwards, and which rows and columns are hidden. All count from 1. */
record SheetLayout(List<Merge> merges, Set<Integer> hiddenRows, BitSet hiddenColumns) {
    private static final int LAST_COLUMN = 16_384;
    private static final Pattern MERGE =
            Pattern.compile("mergeCell ref=[\"']([A-Z]{1,3})(\\d{1,7}):[A-Z]{1,3}(\\d{1,7})");
    private static final Pattern HIDDEN = Pattern.compile("hidden=[\"'](?:1|true)");

    record Merge(int column, int top, int bottom) {}

    static SheetLayout of(String xml) {
        List<Merge> merges = MERGE.matcher(xml)
                .results()
                .map(merge -> new Merge(
                        merge.group(1).chars().reduce(0, (column, letter) -> 26 * column + letter - 'A' + 1),
                        Integer.parseInt(merge.group(2)),
                        Integer.parseInt(merge.group(3))))
                .filter(merge -> merge.bottom() > merge.top())
                .toList();
        SheetLayout layout = new SheetLayout(merges, new HashSet<>(), new BitSet());
        Matcher hidden = HIDDEN.matcher(xml);
        int end = 0;
        while (end >= 0 && hidden.find(end)) {
            end = xml.indexOf('>', hidden.end());
            layout.hide(xml.substring(
                    Math.max(xml.lastIndexOf('<', hidden.start()), Math.max(0, hidden.start() - 300)),
                    Math.max(end, hidden.end())));
        }
        return layout;
    }

    private void hide(String tag) {
        int row = number(tag, "r");
        int first = Math.min(number(tag, "min"), LAST_COLUMN);
        if (row > 0) {
            hiddenRows.add(row);
        } else if (first > 0) {
            hiddenColumns.set(first, Math.max(first, Math.min(number(tag, "max"), LAST_COLUMN)) + 1);
        }
    }

    private static int number(String tag, String name) {
        return (int) Math.min(
                Integer.MAX_VALUE, NumberLiteral.whole(attribute(tag, name)).orElse(0));
    }

    /** An attribute's value in an XML tag, or empty. */
    static String attribute(String tag, String name) {
        int start = (" " + tag).indexOf(" " + name + "=") + name.length() + 2;
        int end = start < name.length() + 2 || start > tag.length() ? -1 : tag.indexOf(tag.charAt(start - 1), start);
        return end < 0 ? "" : tag.substring(start, end);
    }

    /** The rows as a user reads them: a cell that is merged over several rows of values belongs to each. */
    List<Row> unmerged(List<Row> stored) {
        NavigableMap<Integer, Row> rows = new TreeMap<>();
        if (merges.isEmpty()) {
            return stored;
        }
        stored.forEach(row -> rows.put(row.line(), row));
        // Merges do not overlap in a sound sheet, so they never cover more than all cells.
        long left = Grid.MOST_CELLS;
        for (Merge merge : merges) {
            Row top = rows.get(merge.top());
            if (top == null || top.values() == 0 || top.text(merge.column() - 1).isEmpty()) {
                continue;
            }
            for (Map.Entry<Integer, Row> entry :
                    rows.subMap(merge.top(), false, merge.bottom(), true).entrySet()) {
                left -= Math.max(merge.column(), entry.getValue().width());
                if (left < 0) {
                    throw new IllegalArgumentException("the merged cells overlap");
                }
                entry.setValue(entry.getValue().with(top.cell(merge.column() - 1)));
            }
        }
        return List.copyOf(rows.values());
    }

    /** Such as "rows 4, 5 and column 3": those that hold something. */
    String hidden(List<Row> rows) {
        List<String> lines = rows.stream()
                .map(Row::line)
                .filter(hiddenRows::contains)
                .map(String::valueOf)
                .toList();
        BitSet used = new BitSet();
        rows.stream().filter(any -> !hiddenColumns.isEmpty()).forEach(row -> row.filledCells()
                .forEach(cell -> used.set(cell.column())));
        used.and(hiddenColumns);
        return Stream.of(
                        counted("row", lines),
                        counted(
                                "column",
                                used.stream().mapToObj(String::valueOf).toList()))
                .filter(text -> !text.isEmpty())
                .collect(Collectors.joining(" and "));
    }

    private static String counted(String noun, List<String> numbers) {
        return numbers.isEmpty() ? "" : noun + (numbers.size() > 1 ? "s " : " ") + Findings.listed(numbers);
    }
}
