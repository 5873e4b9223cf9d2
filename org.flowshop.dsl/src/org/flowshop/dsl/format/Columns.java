package org.flowshop.dsl.format;

import java.util.ArrayList;
import java.util.List;

/** The widths that line up the names and times of neighbouring jobs. */
final class Columns {
    /** One long name or time should not push all the others aside. */
    private static final int WIDEST = 32;

    private int name;
    private final List<Integer> times = new ArrayList<>();

    /** Measures the jobs from the one at this index up to the next statement of another kind. */
    Columns(List<Piece> pieces, int first) {
        int column = 0;
        for (Piece piece : pieces.subList(first, pieces.size())) {
            if (piece.opens("Statement") && !piece.opens("Job")) {
                break;
            }
            if (piece.fills("Job.name")) {
                name = wider(name, piece);
                column = 0;
            } else if (piece.fills("Job.times")) {
                if (column == times.size()) {
                    times.add(0);
                }
                times.set(column, wider(times.get(column), piece));
                column++;
            }
        }
    }

    String afterName(Piece piece) {
        return " ".repeat(Math.max(0, name - piece.width()));
    }

    String beforeTime(Piece piece, int column) {
        return " ".repeat(Math.max(0, times.get(column) - piece.width()));
    }

    private static int wider(int width, Piece piece) {
        return piece.width() > WIDEST ? width : Math.max(width, piece.width());
    }
}
