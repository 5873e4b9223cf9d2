package org.flowshop.io.read;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.flowshop.io.Figures;
import org.flowshop.io.InputException;
import org.flowshop.io.read.ReadOptions.JobsIn;

/**
 * The counts of jobs and machines above a matrix.
 *
 * @param isSplit whether each count has a line of its own
 * @param rest the rows after it
 */
record SizeLine(Cell cell, long jobs, long machines, boolean isSplit, List<Row> rest) {
    private static final List<Pattern> WORDED = List.of(
            Pattern.compile("\\b(?:jobs|n) (?<n>\\d{1,9}) (?:number of )?(?:machines|m) (?<m>\\d{1,9}) "),
            Pattern.compile("\\b(?:machines|m) (?<m>\\d{1,9}) (?:number of )?(?:jobs|n) (?<n>\\d{1,9}) "),
            Pattern.compile("\\b(?<m>\\d{1,9}) machines (?:\\w+ )?(?<n>\\d{1,9}) jobs "),
            Pattern.compile("\\b(?<n>\\d{1,9}) jobs (?:\\w+ )?(?<m>\\d{1,9}) machines "));

    /** The first row of numbers as a size, whether or not the rest agrees. */
    static Optional<SizeLine> first(List<Row> rows) {
        int at = IntStream.range(0, rows.size())
                .filter(i -> rows.get(i).isNumeric())
                .findFirst()
                .orElse(-1);
        if (at < 0) {
            return Optional.empty();
        }
        List<Cell> cells = new ArrayList<>(rows.get(at).filledCells());
        boolean split = cells.size() == 1;
        boolean isSwapped = at > 0
                && Words.key(rows.get(at - 1).toString())
                        .matches("(?:number of )?(?:machines|m) (?:and )?(?:number of )?(?:jobs|n)");
        if (split) {
            at = IntStream.range(at + 1, rows.size())
                    .filter(i -> rows.get(i).values() > 0)
                    .findFirst()
                    .orElse(-1);
            if (at < 0 || rows.get(at).filled() > 1) {
                return Optional.empty();
            }
            cells.add(rows.get(at).first());
        }
        OptionalLong jobs = NumberLiteral.whole(cells.get(isSwapped ? 1 : 0).text());
        OptionalLong machines = NumberLiteral.whole(cells.get(isSwapped ? 0 : 1).text());
        if (jobs.isEmpty() || machines.isEmpty()) {
            return Optional.empty();
        }
        return Optional.of(new SizeLine(
                cells.get(0), jobs.getAsLong(), machines.getAsLong(), split, rows.subList(at + 1, rows.size())));
    }

    /** A size such as "20 jobs, 5 machines" or "n = 20, m = 5" in the first few rows. */
    private static Optional<SizeLine> inWords(List<Row> rows) {
        StringBuilder text = new StringBuilder();
        for (int i = 0;
                i < Math.min(rows.size(), 10)
                        && !rows.get(i).isNumeric()
                        && rows.get(i).values() <= 2;
                i++) {
            text.append(Words.key(rows.get(i).toString())).append(' ');
            for (Pattern form : WORDED) {
                Matcher size = form.matcher(text);
                if (size.find()) {
                    return Optional.of(new SizeLine(
                            rows.get(i).first(),
                            Long.parseLong(size.group("n")),
                            Long.parseLong(size.group("m")),
                            false,
                            rows.subList(i + 1, rows.size())));
                }
            }
        }
        return Optional.empty();
    }

    /** The size line, if the first numbers are one and not the first job. */
    static Optional<SizeLine> find(Grid grid, ReadOptions options, Findings findings) throws InputException {
        Optional<SizeLine> worded =
                inWords(grid.rows()).filter(size -> options.sizeLine().orElse(true) && size.fits());
        if (worded.isPresent()) {
            return worded;
        }
        Optional<SizeLine> candidate = first(grid.rows());
        if (options.sizeLine().isPresent() || candidate.isEmpty()) {
            if (candidate.isEmpty() && options.sizeLine().orElse(false)) {
                throw findings.failure(
                        grid.rows().get(0).first(),
                        "the file does not start with the numbers of jobs and machines; leave out --size-line");
            }
            return candidate.filter(size -> options.sizeLine().orElse(false));
        }
        SizeLine size = candidate.get();
        List<Row> above = grid.rows().stream()
                .takeWhile(row -> row.line() < size.cell().line())
                .toList();
        Row line = grid.rows().get(above.size());
        List<Row> body = size.body();
        int usual = Grid.typical(body, Row::values);
        if (isPairs(line, body)) {
            findings.note("read pairs of a machine's number and a time; for plain times, pass --size-line no");
            return Optional.of(new SizeLine(
                    size.cell(),
                    body.size() + 1L,
                    line.filled() / 2,
                    false,
                    grid.rows().subList(above.size(), grid.rows().size())));
        }
        if (body.isEmpty()
                || !grid.isSpaced()
                        && size.cell().column() > body.get(0).first().column()
                || above.stream().anyMatch(row -> row.values() > 2 && row.values() * 2 > row.filled())) {
            return Optional.empty();
        }
        if (line.filled() < usual || line.filled() > usual && line.filled() == 2) {
            // Short of cells, it can only be a size. Padded with empty ones, it may be a job that skips machines.
            boolean isShort = line.filled() <= 2 && !grid.isSheet() && line.width() != Grid.typical(body, Row::width);
            return candidate.filter(each -> isShort || size.fits());
        }
        if (line.filled() > usual || size.isSplit()) {
            return candidate.filter(each -> size.fits() && (!size.isSplit() || size.machines() == 1));
        }
        boolean underHeader = !above.isEmpty()
                && above.get(above.size() - 1).filled() == 2
                && !Words.isJobHeader(above.get(above.size() - 1).first().text());
        if (line.filled() != 2 || underHeader && !grid.isSpaced()) {
            return Optional.empty();
        }
        return size.amongPairs(grid, options, findings);
    }

    /** Whether rows without a size line count the machines between their times. */
    private static boolean isPairs(Row first, List<Row> rest) {
        long start = NumberLiteral.whole(first.text(0)).orElse(2);
        return start <= 1
                && first.filled() >= 4
                && first.filled() % 2 == 0
                && rest.size() > 1
                && Stream.concat(Stream.of(first), rest.stream())
                        .allMatch(row -> row.filled() == first.filled()
                                && IntStream.range(0, row.filled() / 2)
                                        .allMatch(machine -> NumberLiteral.whole(row.text(2 * machine))
                                                        .orElse(-1)
                                                == start + machine));
    }

    /** Above rows of two numbers, a size looks like one of them. */
    private Optional<SizeLine> amongPairs(Grid grid, ReadOptions options, Findings findings) throws InputException {
        List<Row> body = body();
        boolean labelled = body.stream().noneMatch(Row::isNumeric);
        boolean pairs = machines == 1
                && body.stream().map(row -> row.first().text()).distinct().count() == 1;
        boolean across = jobs == 2
                && machines == body.size()
                && (grid.isSpaced() || options.jobsIn().equals(Optional.of(JobsIn.COLUMNS)));
        if (labelled || jobs == body.size() && (machines == 2 || pairs) || across) {
            findings.note("read row " + cell.line() + " as the size; if it is a job, pass --size-line no");
            return Optional.of(this);
        }
        if (machines == 2 && grid.isSpaced() && jobs * 2 > body.size() && jobs > 1) {
            throw findings.failure(
                    cell,
                    "this row could be a job, or the size of a shop with " + Figures.count(jobs, "job") + " although "
                            + body.size() + " follow; mend the size, or pass --size-line no");
        }
        return Optional.empty();
    }

    /** The rows of values after it. */
    List<Row> body() {
        return rest.stream()
                .filter(row -> row.values() * 2 >= row.filled()
                        && (row.isNumeric() || !Words.isRemark(row.first().text())))
                .toList();
    }

    private boolean fits() {
        List<Row> body = body();
        int usual = Grid.typical(body, Row::values);
        return body.size() >= jobs
                        && (usual == machines || usual == 2 * machines || usual == machines + 1)
                        && body.size() <= jobs + 1
                || body.size() == machines && usual == jobs;
    }

    /** The options with the direction that the size shows. */
    ReadOptions orient(ReadOptions options) {
        int rows = body().size();
        if (options.jobsIn().isPresent() || jobs == machines || rows != jobs && rows != machines) {
            return options;
        }
        // A header of numbers counts as a row, and then only the labels can tell.
        return Math.abs(jobs - machines) == 1
                ? options
                : options.withJobsIn(rows == jobs ? JobsIn.ROWS : JobsIn.COLUMNS);
    }

    String claim() {
        return "the size line says " + Figures.count(jobs, "job") + " and " + Figures.count(machines, "machine");
    }
}
