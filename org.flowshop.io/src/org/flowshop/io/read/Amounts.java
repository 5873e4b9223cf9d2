package org.flowshop.io.read;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.flowshop.io.InputException;
import org.flowshop.io.PlainText;
import org.flowshop.solver.Fuzzy;
import org.flowshop.solver.Limits;

/**
 * Turns the cells of one table into exact numbers and times. All are observed first, as the decimal mark and the unit
 * follow from the whole. A bad cell is recorded as an error and read as zero, so that the rest is checked too.
 */
final class Amounts {
    /** A spreadsheet's thirds and binary fractions are rounded to so many decimals. */
    private static final int DECIMALS = 6;

    private static final int MOST_CACHED = 20_000;

    private record Key(String text, Optional<Unit> unit) {}

    private final Findings findings;
    private final Decimals decimals;
    private final ReadOptions options;
    private final NavigableSet<Unit> units = new TreeSet<>();
    private final NavigableSet<Unit> headerUnits = new TreeSet<>();
    private final Map<Key, Fuzzy> cache = new HashMap<>();
    private boolean hasPlainTimes;
    private boolean hasPlainDates;
    private Optional<Cell> firstWithUnit = Optional.empty();
    private Optional<Unit> unit = Optional.empty();

    Amounts(Grid grid, ReadOptions options, Findings findings) {
        this.findings = findings;
        this.options = options;
        decimals = new Decimals(grid, options.decimalMark(), findings);
    }

    void observeNumber(Cell cell) {
        NumberLiteral.of(cell.text()).ifPresent(written -> written.points().forEach(decimals::observe));
    }

    /** Observes a time in a column whose header may name a unit. */
    void observeTime(Cell cell, Optional<Unit> header) {
        hasPlainTimes |= observe(cell, header);
    }

    /** Observes a time since the start. Without a unit of its own, it has that of the other times. */
    void observeDate(Cell cell, Optional<Unit> header) {
        hasPlainDates |= observe(cell, header);
    }

    /** Whether the cell is a number without a unit. */
    private boolean observe(Cell cell, Optional<Unit> header) {
        Optional<NumberLiteral> found = NumberLiteral.of(cell.text());
        if (found.isEmpty()) {
            return false;
        }
        NumberLiteral written = found.get();
        header.ifPresent(headerUnits::add);
        written.points().forEach(decimals::observe);
        written.unit().ifPresent(units::add);
        if (firstWithUnit.isEmpty() && (written.unit().isPresent() || header.isPresent())) {
            firstWithUnit = Optional.of(cell);
        }
        return written.unit().isEmpty() && header.isEmpty() && !cell.text().equals("0");
    }

    /** Ends the observing. The result is the label of the unit that all times are read in, or empty. */
    String settleUnit() throws InputException {
        Set<Unit> named = headerUnits.isEmpty() ? units : headerUnits;
        // Who writes "Bake (h)" beside "Cut" hardly means that cutting takes hours.
        boolean isDoubtful = headerUnits.size() > 1 || headerUnits.isEmpty() && !units.isEmpty();
        if (options.unit().isEmpty()
                && (hasPlainDates && isDoubtful
                        || hasPlainTimes && (isDoubtful || !Set.of(Unit.MIN).containsAll(headerUnits)))) {
            throw findings.failure(
                    firstWithUnit.orElse(new Cell("", 1, 1)),
                    "some times have a unit or are clock times, and others are plain numbers; give the unit of those with --unit s, min, h or d");
        }
        unit = options.unit().or(() -> named.stream().findFirst());
        unit.ifPresent(target -> {
            if (hasPlainTimes && options.unit().isEmpty()) {
                findings.note("took the times without a unit to be in " + target.id() + " too; --unit gives another");
            }
            if (target != Unit.D
                    && (units.contains(Unit.D) || headerUnits.contains(Unit.D))
                    && hours().equals(WorkingHours.ALWAYS)) {
                findings.note("counted a day as 24 h; --hours gives the working hours, as in \"Mon-Fri 6-22\"");
            }
            if (firstWithUnit.filter(cell -> cell.text().contains(":")).isPresent()) {
                findings.note("read clock times as hours:minutes"
                        + (headerUnits.contains(Unit.S) ? " (under seconds, as minutes:seconds)" : "")
                        + " or hours:minutes:seconds, and converted them to " + target.id());
            } else if (Stream.concat(units.stream(), headerUnits.stream()).anyMatch(other -> other != target)) {
                findings.note("converted all times to " + target.id());
            }
        });
        return unit.map(Unit::id).orElse("");
    }

    /** A time that may be fuzzy. */
    Fuzzy time(Cell cell, Optional<Unit> header) {
        Key key = new Key(cell.text(), header);
        Fuzzy known = cache.get(key);
        if (known != null) {
            return known;
        }
        try {
            NumberLiteral written = written(
                    inSeconds(cell, header),
                    "a time; write a number, a fuzzy time such as (5, 6, 8) or - for a skip, or leave its column out with --ignore-column");
            Fuzzy time = fuzzy(written, written.unit().or(() -> header));
            if (cache.size() < MOST_CACHED) {
                cache.put(key, time);
            }
            return time;
        } catch (IllegalArgumentException bad) {
            findings.badCell(cell, String.valueOf(bad.getMessage()));
            return Fuzzy.ZERO;
        }
    }

    /** A time that may be a skip. */
    Optional<Fuzzy> operation(Cell cell, Optional<Unit> header) {
        return cell.isEmpty() || NumberLiteral.isSkip(cell.text()) ? Optional.empty() : Optional.of(time(cell, header));
    }

    /** A crisp time. */
    BigDecimal date(Cell cell, Optional<Unit> header) {
        return crisp(cell, header, "give the time since the start of the schedule");
    }

    private BigDecimal crisp(Cell cell, Optional<Unit> header, String advice) {
        if (NumberLiteral.of(cell.text())
                .filter(written -> written.points().size() == 1)
                .isEmpty()) {
            findings.badCell(cell, PlainText.quoted(cell.text()) + " is not a number; " + advice);
            return BigDecimal.ZERO;
        }
        return time(cell, header).a();
    }

    /** A span of the calendar in the unit of the times. */
    BigDecimal span(Cell cell, long seconds) throws InputException {
        Unit target = unit.orElseThrow(() -> findings.failure(
                cell, "to count from the start to a date, the times need a unit; give it with --unit s, min, h or d"));
        return Unit.S.convert(BigDecimal.valueOf(seconds), target, hours()).setScale(DECIMALS, RoundingMode.HALF_UP);
    }

    private WorkingHours hours() {
        return options.dates().hours();
    }

    /** A crisp number that is no time. */
    BigDecimal number(Cell cell) {
        try {
            NumberLiteral written = written(cell, "a number; write one, or leave its column out with --ignore-column");
            if (written.points().size() > 1 || written.unit().isPresent()) {
                throw new IllegalArgumentException(PlainText.quoted(cell.text()) + " is not a plain number");
            }
            return exact(decimals.read(written.points().get(0)));
        } catch (IllegalArgumentException bad) {
            findings.badCell(cell, String.valueOf(bad.getMessage()));
            return BigDecimal.ONE;
        }
    }

    /** A fuzzy time from the cells of its points: least and most, with one or two between them. */
    Optional<Fuzzy> spread(List<Cell> cells, Optional<Unit> header) {
        if (cells.size() == 1) {
            return operation(cells.get(0), header);
        }
        List<Cell> given = cells.stream().filter(Attributes::isGiven).distinct().toList();
        if (given.size() <= 1) {
            return given.stream().findFirst().map(cell -> time(cell, header));
        }
        try {
            return Optional.of(shape(
                    cells.stream()
                            .map(cell -> crisp(cell, header, "give every point of the fuzzy time, or just one"))
                            .toList(),
                    BigDecimal.ONE));
        } catch (IllegalArgumentException bad) {
            findings.badCell(cells.get(0), String.valueOf(bad.getMessage()));
            return Optional.of(Fuzzy.ZERO);
        }
    }

    /** Under seconds or mm:ss, 1:30 is a minute and a half. */
    private static Cell inSeconds(Cell cell, Optional<Unit> header) {
        if (!header.equals(Optional.of(Unit.S)) || !cell.text().matches("\\d{1,6}:[0-5]\\d")) {
            return cell;
        }
        String[] parts = cell.text().split(":", -1);
        return new Cell(
                String.valueOf(60 * Integer.parseInt(parts[0]) + Integer.parseInt(parts[1])),
                cell.line(),
                cell.column());
    }

    private static NumberLiteral written(Cell cell, String expected) {
        if (cell.text().equals(Workbook.UNCALCULATED)) {
            throw new IllegalArgumentException(
                    "the formula has no stored value; open the workbook in a spreadsheet program and save it again");
        }
        return NumberLiteral.of(cell.text())
                .orElseThrow(() -> new IllegalArgumentException(PlainText.quoted(cell.text()) + " is not " + expected));
    }

    private Fuzzy fuzzy(NumberLiteral written, Optional<Unit> own) {
        String first = written.points().get(0);
        if (options.decimalMark().isEmpty()
                && first.indexOf(',') < first.lastIndexOf(',')
                && first.matches("\\d+(,\\d{3}){2,3}")
                && isRising(first.split(","))) {
            throw new IllegalArgumentException(
                    PlainText.quoted(first)
                            + " could be one number or a fuzzy time; put a fuzzy time in round brackets, or pass --decimal point for a number");
        }
        List<BigDecimal> points = new ArrayList<>();
        for (String point : written.points()) {
            BigDecimal value = decimals.read(point);
            points.add(
                    exact(own.isPresent() && unit.isPresent() ? own.get().convert(value, unit.get(), hours()) : value));
        }
        return shape(
                points,
                written.height().map(height -> exact(decimals.read(height))).orElse(BigDecimal.ONE));
    }

    private static boolean isRising(String[] numbers) {
        return IntStream.range(1, numbers.length)
                .allMatch(i -> Long.parseLong(numbers[i - 1]) <= Long.parseLong(numbers[i]));
    }

    private static Fuzzy shape(List<BigDecimal> points, BigDecimal height) {
        int last = points.size() - 1;
        int inward = points.size() > 2 ? 1 : 0;
        return new Fuzzy(points.get(0), points.get(inward), points.get(last - inward), points.get(last), height);
    }

    private BigDecimal exact(BigDecimal value) {
        if (value.signum() < 0) {
            throw new IllegalArgumentException("the number is negative; it must be 0 or more");
        }
        BigDecimal kept = value;
        if (value.scale() > Limits.DECIMALS && value.stripTrailingZeros().scale() > Limits.DECIMALS) {
            kept = value.setScale(DECIMALS, RoundingMode.HALF_UP);
            findings.note("rounded numbers with more than " + Limits.DECIMALS + " decimals to " + DECIMALS);
        }
        Limits.problem(kept).ifPresent(problem -> {
            throw new IllegalArgumentException(problem);
        });
        return kept;
    }
}
