package org.flowshop.io.read.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.flowshop.io.read.cell.Frequencies;
import org.flowshop.io.read.cell.NumberLiteral;
import org.flowshop.io.read.cell.Term;
import org.flowshop.io.read.cell.Title;
import org.flowshop.io.read.cell.Unit;
import org.flowshop.io.read.grid.Row;
import org.flowshop.io.read.options.Role;
import org.flowshop.solver.Limits;

/**
 * A table's column titles, put together from one row or two.
 *
 * @param firstRow the index of its first row in the grid
 */
public record Header(List<String> titles, int firstRow) {
    static final Header NONE = new Header(List.of(), 0);

    private static final Pattern PERT =
            Pattern.compile("(?i)(|.{1,200}[ _])(?:a\n\\1m\n\\1b|o\n\\1m\n\\1p|l\n\\1m\n\\1[uh])");
    private static final List<String> ESTIMATES = List.of("min", "likely", "max");
    private static final int MOST = ESTIMATES.indexOf("max");

    /** The header whose last row is at {@code index}. */
    public static Header of(List<Row> rows, int index, List<Row> body, boolean isSpaced) {
        Row row = rows.get(index);
        Row above = index > 0 ? rows.get(index - 1) : new Row(0, List.of());
        if (above.filled() > 1 && isUnits(row)) {
            return of(rows, index - 1, body, isSpaced).withUnits(row, isSpaced);
        }
        List<String> titles = spelledOut(row);
        boolean isUnderWords = !isSpaced && above.filled() > 0 && above.values() == 0;
        if (isUnderWords && namesPoints(titles)) {
            return new Header(grouped(above, titles), index - 1);
        }
        IntPredicate isInBoth = i -> row.text(i).isEmpty() || wraps(above, row, i);
        if (lacksCorner(row, body)) {
            titles.add(0, "");
        } else if (isUnderWords
                && above.filled() > 1
                && IntStream.range(0, row.width()).anyMatch(isInBoth)) {
            return new Header(joined(above, row), index - 1);
        }
        return new Header(titles, index);
    }

    private Header withUnits(Row units, boolean isSpaced) {
        int shift = isSpaced ? Math.max(0, width() - units.width()) : 0;
        IntFunction<String> title = i -> Title.withUnit(text(i), Unit.named(i < shift ? "" : units.text(i - shift)));
        return new Header(IntStream.range(0, width()).mapToObj(title).toList(), firstRow);
    }

    /** The titles with PERT's letters, such as "Cut a", "Cut m" and "Cut b", in words. */
    private static List<String> spelledOut(Row row) {
        List<String> titles = new ArrayList<>(
                IntStream.range(0, row.width()).mapToObj(row::text).toList());
        for (int i = 0; i + 2 < Math.min(titles.size(), 4 * Limits.MACHINES); i++) {
            Matcher three = PERT.matcher(String.join("\n", titles.subList(i, i + 3)));
            for (int rank = 0; rank < 3 && three.matches(); rank++) {
                titles.set(i + rank, three.group(1) + ESTIMATES.get(rank));
            }
        }
        return titles;
    }

    /** Titles merged over both rows stand in the upper one, and so may the unit of those under it. */
    private static List<String> joined(Row upper, Row row) {
        List<String> titles = new ArrayList<>();
        Optional<Unit> unit = Optional.empty();
        String group = "";
        for (int i = 0; i < Math.max(upper.width(), row.width()); i++) {
            String own = row.text(i);
            if (!upper.text(i).isEmpty()) {
                group = upper.text(i);
                unit = own.isEmpty() ? Optional.empty() : Title.of(group).unit();
            }
            if (Term.VOLUME.matches(group) && !own.isEmpty() && !Role.isNamedBy(own)) {
                titles.add(group + " " + own);
            } else if (own.isEmpty() || wraps(upper, row, i)) {
                titles.add((upper.text(i) + " " + own).strip());
            } else {
                titles.add(Title.withUnit(own, unit));
            }
        }
        return titles;
    }

    /** Whether a title goes on in the cell below, as "Due" does in "date". */
    private static boolean wraps(Row above, Row row, int column) {
        String upper = above.text(column);
        String lower = row.text(column);
        if (upper.isEmpty() || lower.isEmpty()) {
            return false;
        }
        boolean isLowerCase = Character.isUpperCase(upper.charAt(0))
                && lower.matches("\\p{Ll}{2,}")
                && !Term.TIME.matches(Title.of(upper).name());
        boolean endsAttribute = Term.key(lower).matches("date|time|size") && Role.isNamedBy(upper + " " + lower);
        return lower.startsWith("(")
                || Term.VOLUME.matches(upper)
                || endsAttribute
                || isLowerCase && startsAsUsual(above);
    }

    /** Whether a row starts with such as "Job" or "Machine". */
    static boolean startsAsUsual(Row row) {
        return Term.any(row.label(), Term.JOB_HEADER, Term.MACHINE_HEADER)
                || Orientation.corner(row.label()).isPresent();
    }

    /** Whether a row is the second of a header. */
    public static boolean continues(Row row) {
        return isUnits(row) || namesPoints(row.texts());
    }

    private static boolean namesPoints(List<String> titles) {
        return Frequencies.count(titles, Term.POINT::matches) > 1;
    }

    /** Whether a row holds units and nothing that could be a title. */
    private static boolean isUnits(Row row) {
        Predicate<String> isUnit = text -> Unit.named(text).isPresent() || text.matches("[(\\[].*[)\\]]|-|%|pcs|kg");
        return Frequencies.most(row.texts(), isUnit)
                && row.find(text -> Term.POINT.rank(text) == MOST).isEmpty();
    }

    /** A machine's name stands once above the columns of its least, likely and most times. */
    private static List<String> grouped(Row upper, List<String> lower) {
        List<String> titles = new ArrayList<>();
        String opening = lower.stream().filter(Term.POINT::matches).findFirst().orElseThrow();
        String group = "";
        for (int i = 0; i < Math.max(lower.size(), upper.width()); i++) {
            String own = i < lower.size() ? lower.get(i) : "";
            // The name may be centred over its three columns.
            String above = upper.text(own.equals(opening) && upper.text(i).isEmpty() ? i + 1 : i);
            group = above.isEmpty() ? group : above;
            titles.add(Term.POINT.matches(own) ? (group + " " + own).strip() : own.isEmpty() ? upper.text(i) : own);
        }
        return titles;
    }

    /** Some programs write no cell above the names. */
    private static boolean lacksCorner(Row header, List<Row> body) {
        List<String> first = body.stream().map(row -> row.text(0)).toList();
        boolean areNames = first.stream().noneMatch(text -> text.isEmpty() || NumberLiteral.isValue(text));
        boolean areNumbers = first.size() > 1 && NumberLiteral.counts(first);
        Predicate<Row> isWider = row ->
                row.filled() == header.width() + 1 && row.cell(header.width()).isValue();
        return (areNames || areNumbers)
                && !header.text(0).isEmpty()
                && !Term.JOB_HEADER.matches(header.text(0))
                && body.stream().allMatch(isWider);
    }

    public int width() {
        return titles.size();
    }

    public String text(int column) {
        return column < titles.size() ? titles.get(column) : "";
    }
}
