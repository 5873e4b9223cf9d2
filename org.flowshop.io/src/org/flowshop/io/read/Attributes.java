package org.flowshop.io.read;

import java.math.BigDecimal;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.flowshop.io.InputException;
import org.flowshop.io.PlainText;
import org.flowshop.solver.Job;

/** Reads what a table's columns say of a job beyond its times. */
final class Attributes {
    private static final List<String> PRIORITIES = List.of(
            "low|niedrig", "medium|med|normal|standard|mittel", "high|hoch", "urgent|critical|rush|very high|dringend");

    private static final Pattern PIECES = Pattern.compile("(?i)(?<=\\d) ?(?:pcs?|pieces?|ea|units?|stk|st|x)\\.?$");

    private final Table table;
    private final Amounts amounts;
    private final Findings findings;
    private final Map<Role, Integer> columns = new EnumMap<>(Role.class);
    private final Map<Role, DateColumn> calendars = new EnumMap<>(Role.class);
    private final Map<Role, Optional<Unit>> units = new EnumMap<>(Role.class);

    /** Observes the cells. Volumes are left to the caller, as they may differ by machine. */
    Attributes(Table table, Columns roles, Amounts amounts, Dates dates, Findings findings) {
        OptionalInt family = roles.find(Role.FAMILY);
        this.table = family.isPresent() ? Spellings.unified(table, family.getAsInt(), findings) : table;
        this.amounts = amounts;
        this.findings = findings;
        for (Role role : List.of(Role.DUE, Role.RELEASE, Role.WEIGHT, Role.QUANTITY, Role.FAMILY)) {
            roles.find(role).ifPresent(column -> {
                columns.put(role, column);
                units.put(role, Title.of(table.title(column)).unit());
            });
        }
        List<Role> dated = Stream.of(Role.DUE, Role.RELEASE)
                .filter(role -> columns.containsKey(role) && DateColumn.isOne(table.column(columns.get(role)), dates))
                .toList();
        List<String> moments = dated.stream()
                .flatMap(role -> table.column(columns.get(role)).stream())
                .toList();
        for (Role role : dated) {
            calendars.put(role, new DateColumn(role, table.column(columns.get(role)), moments, dates, findings));
            findings.note(DateColumn.note(dates));
        }
        for (int row = 0; row < table.rows(); row++) {
            for (Map.Entry<Role, Integer> entry : columns.entrySet()) {
                Cell cell = table.cell(row, entry.getValue());
                if (entry.getKey() == Role.DUE || entry.getKey() == Role.RELEASE) {
                    if (!calendars.containsKey(entry.getKey())) {
                        amounts.observeDate(cell, units.get(entry.getKey()));
                    }
                } else if (entry.getKey() != Role.FAMILY) {
                    amounts.observeNumber(cell);
                }
            }
        }
    }

    static boolean isGiven(Cell cell) {
        return !cell.isEmpty() && !NumberLiteral.isSkip(cell.text());
    }

    /** The job with the attributes of its rows, which must agree. */
    Job describe(Job bare, List<Integer> rows) throws InputException {
        Job job = bare;
        for (Map.Entry<Role, Integer> entry : columns.entrySet()) {
            Role role = entry.getKey();
            List<Cell> given = rows.stream()
                    .map(row -> table.cell(row, entry.getValue()))
                    .filter(Attributes::isGiven)
                    .toList();
            if (!given.isEmpty()) {
                Cell cell = given.get(0);
                given.stream()
                        .filter(other -> !other.text().equals(cell.text()))
                        .findFirst()
                        .ifPresent(other -> findings.badCell(
                                other,
                                "the job has " + PlainText.quoted(cell.text()) + " in row " + cell.line()
                                        + "; give it one value, or pass --ignore-column "
                                        + table.label(entry.getValue())));
                job = with(job, role, cell);
            }
        }
        return job;
    }

    private Job with(Job job, Role role, Cell cell) throws InputException {
        return switch (role) {
            case DUE -> job.withDue(date(role, cell));
            case RELEASE -> job.withRelease(date(role, cell));
            case WEIGHT -> job.withWeight(weight(cell));
            case QUANTITY -> job.withQuantity(quantity(cell));
            default -> job.withFamily(cell.text());
        };
    }

    private BigDecimal date(Role role, Cell cell) throws InputException {
        DateColumn calendar = calendars.get(role);
        return calendar == null ? amounts.date(cell, units.get(role)) : amounts.span(cell, calendar.seconds(cell));
    }

    private BigDecimal weight(Cell cell) {
        for (int i = 0; i < PRIORITIES.size() && Words.hasLetter(cell.text()); i++) {
            if (Words.key(cell.text()).matches(PRIORITIES.get(i))) {
                findings.note("read the priorities low, medium, high and urgent as the weights 1, 2, 3 and 4");
                return BigDecimal.valueOf(i + 1);
            }
        }
        return amounts.number(cell);
    }

    private long quantity(Cell cell) {
        BigDecimal quantity =
                amounts.number(new Cell(PIECES.matcher(cell.text()).replaceFirst(""), cell.line(), cell.column()));
        if (quantity.signum() == 0 || quantity.stripTrailingZeros().scale() > 0) {
            findings.badCell(cell, "a quantity must be a whole number from 1 up, not " + PlainText.quoted(cell.text()));
            return 1;
        }
        return quantity.longValueExact();
    }
}
