package org.flowshop.dsl.format;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.flowshop.dsl.parser.Slot;
import org.flowshop.dsl.parser.Token;
import org.flowshop.dsl.parser.TokenWalk;

/** What the formatter must know ahead of a token. A walk of its own finds that, so that no token has to be kept. */
final class LayoutScan implements TokenWalk.Listener {
    private record Brace(int offset, int breaksBefore) {}

    private final Map<Integer, Columns> columnsByJob = new HashMap<>();
    private final Set<Integer> tallBlocks = new HashSet<>();
    private final Deque<Brace> open = new ArrayDeque<>();
    private Columns columns = new Columns();
    private int column;
    private int breaks;

    /** The columns of the job that starts with this piece. */
    Columns columns(PlacedToken job) {
        return columnsByJob.getOrDefault(job.token().start(), columns);
    }

    /** Whether the block that this brace opens has several lines. */
    boolean spansLines(PlacedToken brace) {
        return tallBlocks.contains(brace.token().start());
    }

    @Override
    public void token(Token token, Slot slot) {
        PlacedToken piece = new PlacedToken(token, slot);
        breaks += token.breaks();
        if (piece.fills("Job.times")) {
            columns.fitTime(piece, column++);
        } else if (piece.fills("Job.name")) {
            columns.fitName(piece);
        } else if (piece.opens("Job")) {
            columnsByJob.put(token.start(), columns);
            column = 0;
        } else if (piece.opens("Statement")) {
            columns = new Columns();
        } else if (piece.is("{")) {
            open.push(new Brace(token.start(), breaks));
        } else if (piece.is("}")) {
            Brace brace = open.pop();
            if (breaks > brace.breaksBefore) {
                tallBlocks.add(brace.offset);
            }
        }
    }

    @Override
    public void comment(Token token) {
        breaks += token.breaks();
    }
}
