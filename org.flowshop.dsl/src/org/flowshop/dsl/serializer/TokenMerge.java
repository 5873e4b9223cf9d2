package org.flowshop.dsl.serializer;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.flowshop.dsl.parser.Literals;
import org.flowshop.dsl.parser.Scanner;
import org.flowshop.dsl.parser.Token;
import org.flowshop.dsl.parser.TokenKind;
import org.flowshop.dsl.text.Names;

/** Gives a statement new tokens, and keeps its comments, and the spaces and spelling of the tokens that stay. */
final class TokenMerge {
    /** The largest table that is worked out for the common subsequence. Beyond it, only the two ends are kept. */
    private static final long MOST_CELLS = 4_000_000;

    /** A token with the spaces and comments before it, and what it means whatever its spelling. */
    private record Piece(String gap, boolean hasComment, String text, String meaning) {}

    private final List<Piece> old;
    private final List<Piece> wanted;
    private final StringBuilder out = new StringBuilder();

    /** Whether the last token was one that stayed, so that the old gap after it still fits. */
    private boolean aligned = true;

    private TokenMerge(List<Piece> old, List<Piece> wanted) {
        this.old = old;
        this.wanted = wanted;
    }

    static String of(String original, String replacement) {
        return new TokenMerge(pieces(original), pieces(replacement)).merged();
    }

    /** A statement's comments, a line each. */
    static String comments(String statement, String delimiter) {
        return pieces(statement).stream()
                .filter(Piece::hasComment)
                .map(piece -> piece.gap.strip() + delimiter)
                .collect(Collectors.joining());
    }

    private String merged() {
        int shorter = Math.min(old.size(), wanted.size());
        int head = 0;
        while (head < shorter && same(head, head)) {
            head++;
        }
        int tail = 0;
        while (head + tail < shorter && same(old.size() - 1 - tail, wanted.size() - 1 - tail)) {
            tail++;
        }
        // With as many tokens as before, as after a rename, each takes the place of one.
        int end = old.size() == wanted.size() ? old.size() : head;
        IntStream.range(0, end).forEach(i -> pair(i, i));
        if (old.size() != wanted.size()) {
            middle(head, old.size() - tail, wanted.size() - tail);
            IntStream.range(-tail, 0).forEach(back -> pair(old.size() + back, wanted.size() + back));
        }
        return out.toString();
    }

    private void middle(int from, int oldEnd, int wantedEnd) {
        boolean fits = (long) (oldEnd - from + 1) * (wantedEnd - from + 1) <= MOST_CELLS;
        int[][] common = fits ? commonLengths(from, oldEnd, wantedEnd) : new int[0][];
        int i = from;
        int k = from;
        while (i < oldEnd || k < wantedEnd) {
            boolean both = i < oldEnd && k < wantedEnd;
            if (both && fits && same(i, k)) {
                pair(i++, k++);
            } else if (k == wantedEnd
                    || both && (!fits || common[i - from + 1][k - from] >= common[i - from][k - from + 1])) {
                Piece gone = old.get(i++);
                out.append(gone.hasComment ? gone.gap : "");
                aligned = false;
            } else {
                append(wanted.get(k).gap, wanted.get(k++).text);
                aligned = false;
            }
        }
    }

    private int[][] commonLengths(int from, int oldEnd, int wantedEnd) {
        int[][] common = new int[oldEnd - from + 1][wantedEnd - from + 1];
        for (int i = oldEnd - from - 1; i >= 0; i--) {
            for (int k = wantedEnd - from - 1; k >= 0; k--) {
                common[i][k] = same(from + i, from + k)
                        ? common[i + 1][k + 1] + 1
                        : Math.max(common[i + 1][k], common[i][k + 1]);
            }
        }
        return common;
    }

    private void pair(int i, int k) {
        Piece was = old.get(i);
        Piece now = wanted.get(k);
        String text = same(i, k) ? was.text : now.text;
        boolean wouldJoin = was.gap.isEmpty() && !(same(i, k) && (i == 0 || k == 0 || same(i - 1, k - 1)));
        if (was.hasComment) {
            out.append(was.gap).append(text);
        } else {
            append(aligned && !wouldJoin ? was.gap : now.gap, text);
        }
        aligned = true;
    }

    /** A kept comment brings the gap after it along. */
    private void append(String gap, String text) {
        boolean afterGap = !out.isEmpty() && Scanner.isSpace(out.charAt(out.length() - 1));
        out.append(afterGap ? "" : gap).append(text);
    }

    private boolean same(int i, int k) {
        return old.get(i).meaning.equals(wanted.get(k).meaning);
    }

    private static List<Piece> pieces(String text) {
        List<Piece> pieces = new ArrayList<>();
        Scanner scanner = new Scanner(text);
        int done = 0;
        boolean hasComment = false;
        for (Token token = scanner.next(); token.kind() != TokenKind.END; token = scanner.next()) {
            if (token.kind() != TokenKind.COMMENT) {
                pieces.add(new Piece(
                        text.substring(done, token.start()),
                        hasComment,
                        token.span().of(text),
                        meaning(token)));
                done = token.end();
            }
            hasComment = token.kind() == TokenKind.COMMENT;
        }
        return pieces;
    }

    private static String meaning(Token token) {
        try {
            return switch (token.kind()) {
                case STRING -> Names.writeWord(Names.read(token.text()));
                case FUZZY -> Literals.time(token.text()).toString();
                case DATE -> Literals.moment(token.text()).toString();
                default -> token.text();
            };
        } catch (IllegalArgumentException malformed) {
            return token.text();
        }
    }
}
