package org.flowshop.dsl.format;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import org.flowshop.dsl.Language;
import org.flowshop.dsl.syntax.Screening;
import org.flowshop.dsl.syntax.Slot;
import org.flowshop.dsl.syntax.Token;
import org.flowshop.dsl.syntax.Walk;
import org.flowshop.dsl.text.Findings;
import org.flowshop.dsl.text.Lines;

/**
 * Lays a file out: a statement per line, times in columns, and two spaces of indent. It keeps comments, single empty
 * lines, the breaks in long lists, and the choice between a block on one line and on several.
 */
public final class Formatter {
    private final List<Piece> pieces;
    private final String delimiter;
    private final StringBuilder out = new StringBuilder();

    /** For each open brace, whether its entries have a line each. */
    private final Deque<Boolean> blocks = new ArrayDeque<>();

    private Columns columns = new Columns(List.of(), 0);
    private boolean amongJobs;
    private int column;

    private Formatter(List<Piece> pieces, String delimiter) {
        this.pieces = pieces;
        this.delimiter = delimiter;
    }

    /** The formatted text; nothing, if it has a syntax error or is past a limit. Other errors do not matter. */
    public static Optional<String> format(String text) {
        Findings findings = new Findings(text);
        Screening.of(Language.automaton(), findings);
        return findings.errors() > 0 ? Optional.empty() : Optional.of(layOut(text));
    }

    static String layOut(String sound) {
        List<Piece> pieces = new ArrayList<>();
        Walk.over(Language.automaton(), sound, new Walk.Listener() {
            @Override
            public void token(Token token, Slot slot) {
                pieces.add(new Piece(token, slot));
            }

            @Override
            public void comment(Token token) {
                pieces.add(new Piece(token, null));
            }
        });
        return new Formatter(pieces, Lines.delimiterOf(sound)).write();
    }

    private String write() {
        for (int i = 0; i < pieces.size(); i++) {
            Piece piece = pieces.get(i);
            if (piece.opens("Statement")) {
                columns = piece.opens("Job") && !amongJobs ? new Columns(pieces, i) : columns;
                amongJobs = piece.opens("Job");
                column = 0;
            }
            if (i > 0) {
                separate(i);
            }
            if (piece.fills("Job.times")) {
                out.append(columns.beforeTime(piece, column++));
            }
            out.append(piece.text());
            if (piece.is("{")) {
                blocks.push(spansLines(i));
            } else if (piece.is("}")) {
                blocks.pop();
            }
        }
        return out.isEmpty() ? "" : out.append(delimiter).toString();
    }

    private void separate(int index) {
        Piece before = pieces.get(index - 1);
        Piece piece = pieces.get(index);
        int breaks = piece.token().breaks();
        boolean ownLine = startsLine(piece);
        boolean keptBreak = breaks > 0 && (piece.isComment() || before.isComment() || keepsBreak(before, piece));
        if (!ownLine && !keptBreak) {
            out.append(gap(before, piece));
            return;
        }
        boolean emptyLine = breaks > 1 && (ownLine || piece.isComment()) && !piece.is("}") && !before.is("{");
        out.append(delimiter.repeat(emptyLine ? 2 : 1)).append("  ".repeat(depth(index)));
    }

    private boolean startsLine(Piece piece) {
        return piece.opens("Statement") || (piece.opensEntry() || piece.is("}")) && blocks.element();
    }

    private static boolean keepsBreak(Piece before, Piece piece) {
        return before.is(",") && !before.is("Job", ",") || before.is("Order", "[") || piece.is("Order", "]");
    }

    /** A comment is indented like what it is about: the next token. */
    private int depth(int index) {
        int next = index;
        // Further ahead, a run of comments would take quadratic time.
        while (next < pieces.size() && pieces.get(next).isComment() && next - index < 200) {
            next++;
        }
        if (next == pieces.size() || pieces.get(next).isComment()) {
            return blocks.size();
        }
        Piece piece = pieces.get(next);
        if (piece.is("}")) {
            return blocks.size() - (next == index ? 1 : 0);
        }
        boolean flush = piece.opens("Statement") || piece.opensEntry() || piece.is("Order", "]") && next == index;
        return blocks.size() + (flush ? 0 : 1);
    }

    private String gap(Piece before, Piece piece) {
        if (piece.isComment()) {
            return piece.isLineComment() ? "  " : " ";
        }
        if (before.fills("Job.name")) {
            return columns.afterName(before) + " ";
        }
        boolean tight = piece.is(",") || piece.is(":") || piece.is("]") || piece.is(".") || before.is("[");
        if (tight || before.is(".") || before.is("{") && piece.is("}")) {
            return "";
        }
        return piece.opensEntry() && !before.is("{") && !before.is(",") ? "  " : " ";
    }

    private boolean spansLines(int brace) {
        int depth = 1;
        for (int i = brace + 1; depth > 0; i++) {
            Piece piece = pieces.get(i);
            if (piece.token().breaks() > 0) {
                return true;
            }
            depth += piece.is("{") ? 1 : 0;
            depth -= piece.is("}") ? 1 : 0;
        }
        return false;
    }
}
