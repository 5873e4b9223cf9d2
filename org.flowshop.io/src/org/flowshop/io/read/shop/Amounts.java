package org.flowshop.io.read.shop;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.flowshop.io.InputException;
import org.flowshop.io.PlainText;
import org.flowshop.io.read.cell.Cell;
import org.flowshop.io.read.cell.Dates;
import org.flowshop.io.read.cell.NumberLiteral;
import org.flowshop.io.read.cell.Unit;
import org.flowshop.io.read.grid.Grid;
import org.flowshop.io.read.options.Choice;
import org.flowshop.io.read.options.ReadOptions;
import org.flowshop.io.read.options.Role;
import org.flowshop.io.read.options.Setting;
import org.flowshop.io.read.report.Findings;
import org.flowshop.io.read.report.SheetView;
import org.flowshop.solver.Flow;
import org.flowshop.solver.Fuzzy;
import org.flowshop.solver.Job;
import org.flowshop.solver.Limits;
import org.flowshop.solver.PlantCalendar;
import org.flowshop.solver.Shop;
import org.flowshop.solver.Stage;
import org.flowshop.solver.WorkingHours;

/**
 * Turns the cells of one table into exact numbers and times. All are observed first, as the decimal mark and the unit
 * follow from the whole. A bad cell is recorded as an error and read as zero, so that the rest is checked too.
 */
public final class Amounts {
    /** A spreadsheet's thirds and binary fractions are rounded to so many decimals. */
    private static final int DECIMALS = 6;

    private static final int MOST_CACHED = 20_000;
    private static final Pattern THREE_GROUPS = Pattern.compile("\\d{1,15}(,\\d{3}){2,3}");
    private static final Pattern MINUTES_AND_SECONDS = Pattern.compile("\\d{1,6}:[0-5]\\d");

    private record Key(String text, Optional<Unit> unit) {}

    private final Findings findings;
    private final Decimals decimals;
    private final Dates dates;
    private final boolean isSpaced;
    private final Set<Unit> cellUnits = EnumSet.noneOf(Unit.class);
    private final Set<Unit> headerUnits = EnumSet.noneOf(Unit.class);
    private final Map<Key, Fuzzy> cache = new HashMap<>();
    private boolean hasPlainTimes;
    private boolean hasPlainDates;
    private Cell firstWithUnit = Cell.START;
    private Optional<Unit> unit;

    public Amounts(Grid grid, ReadOptions options, Findings findings) {
        this.findings = findings;
        decimals = new Decimals(grid, options, findings);
        dates = options.dates();
        isSpaced = grid.isSpaced();
        unit = options.unit();
    }

    Dates dates() {
        return dates;
    }

    public void observeNumber(Cell cell) {
        NumberLiteral.of(cell.text()).ifPresent(literal -> literal.points().forEach(decimals::observe));
    }

    /** Observes times in a column whose header may name a unit. */
    public void observeTimes(List<Cell> cells, Optional<Unit> header) {
        cells.forEach(cell -> hasPlainTimes |= observe(cell, header));
    }

    /** Observes a time since the start. Without a unit of its own, it has that of the other times. */
    void observeDate(Cell cell, Optional<Unit> header) {
        hasPlainDates |= observe(cell, header);
    }

    /** Whether the cell is a number without a unit. */
    private boolean observe(Cell cell, Optional<Unit> header) {
        Optional<NumberLiteral> literal = NumberLiteral.of(cell.text());
        if (literal.isEmpty()) {
            return false;
        }
        header.ifPresent(headerUnits::add);
        literal.get().points().forEach(decimals::observe);
        literal.get().unit().ifPresent(cellUnits::add);
        boolean isPlain = literal.get().unit().isEmpty() && header.isEmpty();
        firstWithUnit = firstWithUnit.isEmpty() && !isPlain ? cell : firstWithUnit;
        return isPlain && !cell.text().equals("0");
    }

    /** Ends the observing. The result is the label of the unit that all times are read in, or empty. */
    public String settleUnit() throws InputException {
        if (unit.isEmpty()) {
            // Who writes "Bake (h)" beside "Cut" hardly means that cutting takes hours.
            boolean isDoubtful = headerUnits.size() > 1 || headerUnits.isEmpty() && !cellUnits.isEmpty();
            if (hasPlainDates && isDoubtful
                    || hasPlainTimes && (isDoubtful || !Set.of(Unit.MIN).containsAll(headerUnits))) {
                throw findings.failure(
                        firstWithUnit,
                        "some times have a unit or are clock times, and others are plain numbers",
                        Setting.UNIT.open());
            }
            unit = (headerUnits.isEmpty() ? cellUnits : headerUnits).stream().findFirst();
            if (hasPlainTimes && unit.isPresent()) {
                findings.warn(
                        firstWithUnit,
                        "took the times without a unit to be in " + unit.get().id() + " like this one",
                        Setting.UNIT.to(unit.get().id()),
                        Setting.UNIT.open());
            }
        }
        unit.ifPresent(this::noteConversions);
        return unit.map(Unit::id).orElse("");
    }

    private void noteConversions(Unit target) {
        List<Unit> others = Stream.concat(cellUnits.stream(), headerUnits.stream())
                .filter(other -> other != target)
                .toList();
        if (others.contains(Unit.D) && dates.hours().equals(WorkingHours.ALWAYS)) {
            findings.note("counted a day as 24 h", Setting.HOURS.to("Mon-Fri 6-22"));
        }
        if (firstWithUnit.text().contains(":")) {
            String underSeconds = headerUnits.contains(Unit.S) ? " (under seconds, as minutes:seconds)" : "";
            findings.note("read clock times as hours:minutes" + underSeconds
                    + " or hours:minutes:seconds, and converted them to " + target.id());
        } else if (!others.isEmpty()) {
            findings.note("converted all times to " + target.id());
        }
    }

    /** A time that may be fuzzy. */
    public Fuzzy time(Cell cell, Optional<Unit> header) {
        Key key = new Key(cell.text(), header);
        Fuzzy known = cache.get(key);
        if (known != null) {
            return known;
        }
        Fuzzy time = literal(inSeconds(cell, header), "a time, such as 5 or (5, 6, 8), or - for a skip")
                .map(literal -> fuzzy(cell, literal, literal.unit().or(() -> header)))
                .orElse(Fuzzy.ZERO);
        // A bad cell reads as zero, and is reported wherever it stands.
        if (cache.size() < MOST_CACHED && (cell.text().equals("0") || !findings.hasErrors())) {
            cache.put(key, time);
        }
        return time;
    }

    /** A time that may be a skip. */
    public Optional<Fuzzy> operation(Cell cell, Optional<Unit> header) {
        return cell.isGiven() ? Optional.of(time(cell, header)) : Optional.empty();
    }

    /** A job's times, of which one at least must be given. */
    public List<Optional<Fuzzy>> requireAny(List<Optional<Fuzzy>> times, Cell first) {
        if (times.stream().anyMatch(Optional::isPresent)) {
            return times;
        }
        findings.badCell(first, "this job has no time on any machine; give it one or remove it");
        return Collections.nCopies(times.size(), Optional.of(Fuzzy.ZERO));
    }

    /** A crisp time. */
    public BigDecimal date(Cell cell, Optional<Unit> header) {
        return crisp(cell, header, "give the time since the start of the schedule");
    }

    private BigDecimal crisp(Cell cell, Optional<Unit> header, String advice) {
        if (NumberLiteral.of(cell.text())
                .filter(literal -> literal.points().size() == 1)
                .isEmpty()) {
            findings.badCell(cell, cell.quoted() + " is not a number; " + advice);
            return BigDecimal.ZERO;
        }
        return time(cell, header).a();
    }

    /** To count from the start to a date, the times need a unit. */
    void requireUnit(Cell date) throws InputException {
        if (unit.isEmpty()) {
            throw findings.failure(
                    date, "to count from the start to a date, the times need a unit", Setting.UNIT.open());
        }
    }

    /** The shop in the settled unit, on the calendar if there is a start. A refusal is placed at a cell. */
    public Shop shop(String name, List<Stage> stages, List<Job> jobs, Cell place) throws InputException {
        if (dates.start().isPresent() && unit.isEmpty()) {
            findings.note("results have no dates, as the times have no unit", Setting.UNIT.open());
        }
        PlantCalendar calendar = dates.start().isPresent() && unit.isPresent()
                ? new PlantCalendar(dates.start(), dates.hours(), List.of())
                : PlantCalendar.NONE;
        Flow flow = stages.stream().anyMatch(stage -> stage.machines().size() > 1) ? Flow.PASSING : Flow.PERMUTATION;
        return findings.build(place, () -> Shop.of(name, unit.map(Unit::id).orElse(""), stages, jobs, flow, calendar));
    }

    /** A crisp number that is no time. */
    public BigDecimal number(Cell cell) {
        Optional<NumberLiteral> literal = literal(cell, "a number");
        if (literal.filter(each -> each.points().size() > 1 || each.unit().isPresent())
                .isPresent()) {
            findings.badCell(cell, cell.quoted() + " is not a plain number");
        }
        return literal.map(each -> exact(cell, decimals.read(each.points().get(0), cell)))
                .orElse(BigDecimal.ONE);
    }

    /** A fuzzy time from the cells of its points: least and most, with one or two between them. */
    Optional<Fuzzy> spread(List<Cell> cells, Optional<Unit> header) {
        List<Cell> given = cells.size() == 1
                ? cells
                : cells.stream().filter(Cell::isGiven).distinct().toList();
        if (given.size() <= 1) {
            return operation((given.isEmpty() ? cells : given).get(0), header);
        }
        List<BigDecimal> points = cells.stream()
                .map(cell -> crisp(cell, header, "give every point of the fuzzy time, or just one"))
                .toList();
        return Optional.of(shape(cells.get(0), points, BigDecimal.ONE));
    }

    /** Under seconds or mm:ss, 1:30 is a minute and a half. */
    private static Cell inSeconds(Cell cell, Optional<Unit> header) {
        if (!header.equals(Optional.of(Unit.S))
                || !MINUTES_AND_SECONDS.matcher(cell.text()).matches()) {
            return cell;
        }
        String[] parts = cell.text().split(":", -1);
        return cell.withText(String.valueOf(60 * Integer.parseInt(parts[0]) + Integer.parseInt(parts[1])));
    }

    private Optional<NumberLiteral> literal(Cell cell, String expected) {
        Optional<NumberLiteral> literal = NumberLiteral.of(cell.text());
        if (cell.text().equals(Cell.UNCALCULATED)) {
            findings.badCell(
                    cell,
                    "the formula has no stored value; open the workbook in a spreadsheet program and save it again");
        } else if (literal.isEmpty()) {
            findings.badCell(cell, cell.quoted() + " is not " + expected, waysAround(cell));
        }
        return literal;
    }

    /** A table can do without a bad cell's row or column. Among spaces, a cell's place counts characters. */
    private Choice[] waysAround(Cell cell) {
        SheetView view = findings.view();
        if (view.uses().isEmpty()) {
            return new Choice[0];
        }
        SheetView.Use use = view.uses().get(view.isTurned() ? cell.line() : isSpaced ? 0 : cell.column());
        Choice row = Setting.IGNORE_ROW.to(view.isTurned() ? "column " + cell.column() : String.valueOf(cell.line()));
        return new Choice[] {Choice.column(use == null ? "NAME" : use.label(), Role.IGNORE), row};
    }

    private Fuzzy fuzzy(Cell cell, NumberLiteral literal, Optional<Unit> own) {
        String first = literal.points().get(0);
        if (!decimals.isChosen() && THREE_GROUPS.matcher(first).matches() && isRising(first.split(","))) {
            findings.badCell(
                    cell,
                    PlainText.quoted(first) + " could be one number, or a fuzzy time that lacks its round brackets",
                    Decimals.POINT);
        }
        List<BigDecimal> points = new ArrayList<>();
        for (String point : literal.points()) {
            BigDecimal value = decimals.read(point, cell);
            points.add(exact(
                    cell,
                    own.isPresent() && unit.isPresent() ? own.get().convert(value, unit.get(), dates.hours()) : value));
        }
        return shape(
                cell,
                points,
                literal.height()
                        .map(height -> exact(cell, decimals.read(height, cell)))
                        .orElse(BigDecimal.ONE));
    }

    private static boolean isRising(String[] numbers) {
        return IntStream.range(1, numbers.length)
                .allMatch(i -> Long.parseLong(numbers[i - 1]) <= Long.parseLong(numbers[i]));
    }

    private Fuzzy shape(Cell cell, List<BigDecimal> points, BigDecimal height) {
        int last = points.size() - 1;
        int inward = points.size() > 2 ? 1 : 0;
        try {
            return new Fuzzy(points.get(0), points.get(inward), points.get(last - inward), points.get(last), height);
        } catch (IllegalArgumentException bad) {
            findings.badCell(cell, String.valueOf(bad.getMessage()));
            return Fuzzy.ZERO;
        }
    }

    private BigDecimal exact(Cell cell, BigDecimal value) {
        BigDecimal kept = value;
        if (value.scale() > Limits.DECIMALS && value.stripTrailingZeros().scale() > Limits.DECIMALS) {
            kept = value.setScale(DECIMALS, RoundingMode.HALF_UP);
            findings.note("rounded numbers with more than " + Limits.DECIMALS + " decimals to " + DECIMALS);
        }
        Optional<String> problem =
                value.signum() < 0 ? Optional.of("the number is negative; it must be 0 or more") : Limits.problem(kept);
        problem.ifPresent(message -> findings.badCell(cell, message));
        return problem.isPresent() ? BigDecimal.ONE : kept;
    }
}
