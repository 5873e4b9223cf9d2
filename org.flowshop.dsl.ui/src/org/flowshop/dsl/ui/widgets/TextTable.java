package org.flowshop.dsl.ui.widgets;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.flowshop.dsl.ui.base.Actions;
import org.flowshop.dsl.ui.base.UiThread;
import org.flowshop.io.PlainText;

/** A table of text that asks only for the rows in view, so that any number of them is cheap. */
public final class TextTable {
    private static final int SAMPLED_ROWS = 30;
    private static final int PADDING = 28;
    private static final int WIDEST = 420;

    private final Table table;
    private List<String> headings = List.of();
    private IntFunction<List<String>> rows = index -> List.of();

    public TextTable(Composite parent, int style) {
        table = new Table(parent, SWT.VIRTUAL | SWT.FULL_SELECTION | style);
        table.setHeaderVisible(true);
        table.addListener(SWT.SetData, event -> ((TableItem) event.item)
                .setText(rows.apply(event.index).stream().map(PlainText::of).toArray(String[]::new)));
        Menu menu = new Menu(table);
        MenuItem copy = new MenuItem(menu, SWT.PUSH);
        copy.setText("&Copy Table");
        copy.addListener(SWT.Selection, event -> Actions.copy(table.getDisplay(), asText()));
        table.setMenu(menu);
    }

    public Table control() {
        return table;
    }

    public void show(List<String> columns, List<List<String>> all) {
        show(columns, all.size(), all::get);
    }

    public void show(List<String> columns, int count, IntFunction<List<String>> row) {
        boolean wasEmpty = table.getItemCount() == 0;
        table.setRedraw(false);
        // GTK also asks for rows that are being removed, under the index -1.
        rows = index -> index >= 0 && index < count ? row.apply(index) : List.of();
        table.setItemCount(count);
        table.clearAll();
        if (!columns.equals(headings)) {
            headings = columns;
            Stream.of(table.getColumns()).forEach(TableColumn::dispose);
            columns.forEach(
                    heading -> new TableColumn(table, SWT.LEFT).setText(UiThread.literal(PlainText.of(heading))));
            wasEmpty = true;
        }
        widen(count, wasEmpty);
        table.setRedraw(true);
    }

    /** Calls back with the row that the user selects. */
    public void onSelect(IntConsumer listener) {
        table.addListener(SWT.Selection, event -> {
            if (table.getSelectionIndex() >= 0) {
                listener.accept(table.getSelectionIndex());
            }
        });
    }

    /** Rows as a spreadsheet pastes them, with nothing that it would take for a formula. */
    public static String tabbed(Stream<List<String>> lines) {
        return lines.map(line -> line.stream()
                        .map(cell -> cell.matches("-?[\\d.]+%?") ? cell : PlainText.cell(PlainText.of(cell)))
                        .collect(Collectors.joining("\t", "", System.lineSeparator())))
                .collect(Collectors.joining());
    }

    private String asText() {
        return tabbed(Stream.concat(
                Stream.of(headings), IntStream.range(0, table.getItemCount()).mapToObj(rows)));
    }

    private void widen(int count, boolean afresh) {
        List<List<String>> sample = new ArrayList<>(List.of(headings));
        int step = Math.max(1, count / SAMPLED_ROWS);
        for (int index = count - 1; index >= 0; index -= step) {
            sample.add(rows.apply(index));
        }
        GC gc = new GC(table);
        for (int column = 0; column < headings.size(); column++) {
            int index = column;
            String longest = sample.stream()
                    .map(row -> index < row.size() ? row.get(index) : "")
                    .max(Comparator.comparingInt(String::length))
                    .orElse("");
            int width = Math.min(WIDEST, gc.stringExtent(longest).x + PADDING);
            if (afresh || width > table.getColumn(column).getWidth()) {
                table.getColumn(column).setWidth(width);
            }
        }
        gc.dispose();
    }
}
