package org.flowshop.io.write;

import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.IntStream;
import org.dhatim.fastexcel.Position;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.flowshop.io.PlainText;
import org.flowshop.solver.Result;
import org.flowshop.solver.Solution;

/** Writes a result as xlsx: a summary, all operations, the jobs, and a work list for each machine. */
final class ResultWorkbook {
    // What a spreadsheet program accepts.
    private static final int MOST_ROWS = 1_000_000;
    private static final int LONGEST_TEXT = 32_000;
    private static final int LONGEST_NAME = 31;

    private static final int PORTRAIT_COLUMNS = 7;
    private static final int ROWS_IN_MEMORY = 2_000;

    private final Workbook book;
    private final Set<String> names = new HashSet<>(Set.of("history"));

    private ResultWorkbook(Workbook book) {
        this.book = book;
    }

    static void write(Result result, OutputStream out) throws IOException {
        ResultListings listings = new ResultListings(result);
        Solution best = result.best();
        ResultWorkbook writer = new ResultWorkbook(new Workbook(out, "Flowshop", "1.0"));
        Listing command = new Listing(
                "", List.of("", ""), List.of(List.of(Field.of("To repeat"), Field.of(RunFlags.command(result)))));
        writer.sheet("Summary", List.of(listings.facts(), command, listings.solutions(), listings.machines(best)));
        int fitting = MOST_ROWS
                / (result.shop().jobs().size() * result.shop().machines().size());
        writer.sheet(
                "Operations",
                List.of(listings.operations(Math.min(fitting, result.solutions().size()))));
        writer.sheet("Jobs", List.of(listings.jobs(best)));
        for (Listing list : listings.workLists(best)) {
            writer.sheet(list.title(), List.of(list));
        }
        writer.book.finish();
    }

    private void sheet(String title, List<Listing> listings) throws IOException {
        Worksheet sheet = book.newWorksheet(sheetName(title));
        int columns = listings.stream()
                .mapToInt(listing -> listing.header().size())
                .max()
                .orElse(0);
        IntStream.range(0, columns).forEach(column -> sheet.width(column, column == 0 ? 22 : 15));
        if (listings.size() == 1) {
            sheet.freezePane(0, 1);
            sheet.repeatRows(0);
        }
        // On paper, a list is one page wide and says whose it is.
        sheet.setFitToPage(listings.size() == 1);
        sheet.fitToWidth((short) 1);
        sheet.fitToHeight((short) 0);
        sheet.pageOrientation(columns > PORTRAIT_COLUMNS ? "landscape" : "portrait");
        sheet.header("sheetname", Position.LEFT);
        sheet.footer("page 1 of ?", Position.RIGHT);
        int row = 0;
        for (Listing listing : listings) {
            if (listing.hasHeader()) {
                putHeader(sheet, row++, listing);
            }
            for (List<Field> fields : listing.rows()) {
                if (!listing.hasHeader()) {
                    sheet.style(row, 1).horizontalAlignment("left").set();
                }
                put(sheet, row++, fields);
                if (row % ROWS_IN_MEMORY == 0) {
                    sheet.flush();
                }
            }
            row++;
        }
        sheet.finish();
    }

    /** A title stands to the right over numbers, as they do. */
    private static void putHeader(Worksheet sheet, int row, Listing listing) {
        put(sheet, row, listing.header().stream().map(Field::of).toList());
        Iterator<List<Field>> rows = listing.rows().iterator();
        List<Field> first = rows.hasNext() ? rows.next() : List.of();
        for (int column = 0; column < listing.header().size(); column++) {
            boolean isText = column >= first.size()
                    || !first.get(column).isNumber()
                            && !first.get(column).text().isEmpty();
            sheet.style(row, column)
                    .bold()
                    .fillColor("E4E7EB")
                    .horizontalAlignment(isText ? "left" : "right")
                    .set();
        }
    }

    private static void put(Worksheet sheet, int row, List<Field> fields) {
        for (int column = 0; column < fields.size(); column++) {
            Field field = fields.get(column);
            if (field.isNumber()) {
                sheet.value(row, column, new BigDecimal(field.text()));
            } else if (!field.text().isEmpty()) {
                sheet.value(row, column, cut(PlainText.of(field.text()), LONGEST_TEXT));
            }
        }
    }

    private String sheetName(String title) {
        String allowed =
                PlainText.of(title).replaceAll("[\\\\/?*\\[\\]:']", "_").strip();
        String name = cut(allowed.isEmpty() ? "Machine" : allowed, LONGEST_NAME);
        for (int twin = 2; !names.add(name.toLowerCase(Locale.ROOT)); twin++) {
            name = cut(allowed, LONGEST_NAME - 7) + " (" + twin + ")";
        }
        return name;
    }

    private static String cut(String text, int longest) {
        if (text.length() <= longest) {
            return text;
        }
        return text.substring(0, Character.isHighSurrogate(text.charAt(longest - 2)) ? longest - 2 : longest - 1) + "…";
    }
}
