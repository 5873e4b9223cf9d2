package org.flowshop.io.read.shop;

import java.math.BigDecimal;
import java.time.LocalDateTime;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.flowshop.io.InputException;
import org.flowshop.io.read.cell.Cell;
import org.flowshop.io.read.cell.Term;
import org.flowshop.io.read.cell.Title;
import org.flowshop.io.read.cell.Unit;
import org.flowshop.io.read.options.Role;
import org.flowshop.io.read.report.Findings;
import org.flowshop.io.read.roles.Columns;
import org.flowshop.io.read.table.Spellings;
import org.flowshop.io.read.table.Table;
import org.flowshop.solver.Fuzzy;
import org.flowshop.solver.Job;

/** Reads what a table's columns say of a job beyond its times. */
final class Attributes {
    private static final List<Role> OF_JOBS = List.of(Role.DUE, Role.RELEASE, Role.WEIGHT, Role.QUANTITY, Role.FAMILY);

    private static final Pattern PIECES = Pattern.compile("(?i)(?<=\\d) ?(?:pcs?|pieces?|ea|units?|stk|st|x)\\.?$");

    /** From this share of the times up, zeros are likely meant as skips. */
    private static final double MANY_ZEROS = 0.1;

    private static final int FEWEST_JOBS = 3;

    private final Table table;
    private final Columns roles;
    private final Amounts amounts;
    private final Findings findings;
    private final Map<Role, Integer> columns = new EnumMap<>(Role.class);
    private final Map<Role, Optional<Unit>> units = new EnumMap<>(Role.class);
    private final Map<String, Integer> noted = new LinkedHashMap<>();
    private final Map<Role, DateColumn> calendars = new EnumMap<>(Role.class);

    /** Observes the cells. Reading volumes is left to the caller, as they may differ by machine. */
    Attributes(Table table, Columns roles, Amounts amounts, Findings findings) {
        OptionalInt family = roles.find(Role.FAMILY);
        this.table = family.isPresent() ? Spellings.unified(table, family.getAsInt(), findings) : table;
        this.roles = roles;
        this.amounts = amounts;
        this.findings = findings;
        OF_JOBS.forEach(role -> roles.find(role).ifPresent(column -> columns.put(role, column)));
        columns.forEach(
                (role, column) -> units.put(role, Title.of(table.title(column)).unit()));
        for (int column : roles.all(Role.NOTE)) {
            String title = table.label(column).replaceAll("\\s+", " ");
            noted.put(noted.containsKey(title) ? title + " " + table.number(column) : title, column);
        }
        List<Role> dates =
                Stream.of(Role.DUE, Role.RELEASE).filter(columns::containsKey).toList();
        List<String> texts = dates.stream()
                .flatMap(role -> table.column(columns.get(role)).stream())
                .toList();
        for (Role role : dates) {
            if (roles.holdsDates(columns.get(role))) {
                calendars.put(role, new DateColumn(table.column(columns.get(role)), texts, amounts.dates(), findings));
            } else {
                table.cells(columns.get(role)).forEach(cell -> amounts.observeDate(cell, units.get(role)));
            }
        }
        Stream.of(Role.WEIGHT, Role.QUANTITY, Role.VOLUME)
                .flatMap(role -> roles.all(role).stream())
                .flatMap(table::cells)
                .forEach(amounts::observeNumber);
    }

    /** The job with the attributes of its rows, which must agree. */
    Job describe(Job bare, List<Integer> rows) throws InputException {
        Job job = bare;
        for (Map.Entry<Role, Integer> entry : columns.entrySet()) {
            int column = entry.getValue();
            List<Cell> given = rows.stream()
                    .map(row -> table.cell(row, column))
                    .filter(Cell::isGiven)
                    .toList();
            if (!given.isEmpty()) {
                Cell cell = given.get(0);
                given.stream()
                        .filter(other -> !other.text().equals(cell.text()))
                        .findFirst()
                        .ifPresent(other -> findings.badCell(
                                other,
                                "the job has " + cell.quoted() + " in row " + cell.line()
                                        + ", and can have only one value",
                                table.choice(column, Role.IGNORE)));
                job = with(job, entry.getKey(), cell);
            }
        }
        return noted.isEmpty() ? job : job.withNotes(notes(job, rows));
    }

    private Map<String, String> notes(Job job, List<Integer> rows) {
        Map<String, String> notes = new LinkedHashMap<>(job.notes());
        noted.forEach((title, column) -> {
            String text = rows.stream()
                    .map(row -> table.text(row, column))
                    .filter(each -> !each.isEmpty())
                    .distinct()
                    .collect(Collectors.joining("; "));
            if (!text.isEmpty()) {
                notes.put(title, text);
            }
        });
        return notes;
    }

    /** Tells what became of the columns, and what the jobs as a whole give reason to doubt. */
    void review(List<Job> jobs) {
        Integer due = columns.get(Role.DUE);
        if (due != null
                && !calendars.containsKey(Role.DUE)
                && !roles.isSettled(due)
                && jobs.size() >= FEWEST_JOBS
                && jobs.stream().allMatch(Attributes::isDueTooSoon)) {
            roles.guess(
                    due, Role.DUE, "no job could meet its date even alone, so these may be days or weeks", Role.IGNORE);
        }
        long zeros = jobs.stream()
                .flatMap(job -> job.times().stream())
                .filter(Optional.of(Fuzzy.ZERO)::equals)
                .count();
        if (zeros > 1 && zeros >= MANY_ZEROS * jobs.size() * jobs.get(0).times().size()) {
            findings.note(
                    zeros + " times are 0: such a job still queues at the machine, while - or an empty cell skips it");
        }
        roles.report();
    }

    private static boolean isDueTooSoon(Job job) {
        double work = IntStream.range(0, job.times().size())
                .mapToDouble(k -> job.duration(k).a().doubleValue())
                .sum();
        return job.due().filter(due -> due.doubleValue() < work).isPresent();
    }

    private Job with(Job job, Role role, Cell cell) throws InputException {
        return switch (role) {
            case DUE ->
                calendars.containsKey(role)
                        ? job.withDueDate(moment(role, cell))
                        : job.withDue(amounts.date(cell, units.get(role)));
            case RELEASE ->
                calendars.containsKey(role)
                        ? job.withReleaseDate(moment(role, cell))
                        : job.withRelease(amounts.date(cell, units.get(role)));
            case WEIGHT -> job.withWeight(weight(cell));
            case QUANTITY -> job.withQuantity(quantity(cell));
            default -> job.withFamily(cell.text());
        };
    }

    private LocalDateTime moment(Role role, Cell cell) throws InputException {
        amounts.requireUnit(cell);
        return calendars.get(role).moment(cell, role == Role.DUE);
    }

    private BigDecimal weight(Cell cell) {
        int rank = Term.PRIORITY.rank(cell.text());
        if (rank >= 0) {
            findings.note("read the priorities low, medium, high and urgent as the weights 1, 2, 3 and 4");
            return BigDecimal.valueOf(rank + 1L);
        }
        return amounts.number(cell);
    }

    private long quantity(Cell cell) {
        BigDecimal quantity =
                amounts.number(cell.withText(PIECES.matcher(cell.text()).replaceFirst("")));
        if (quantity.signum() == 0 || quantity.stripTrailingZeros().scale() > 0) {
            findings.badCell(cell, "a quantity must be a whole number from 1 up, not " + cell.quoted());
            return 1;
        }
        return quantity.longValueExact();
    }
}
