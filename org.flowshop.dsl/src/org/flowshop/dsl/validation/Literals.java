package org.flowshop.dsl.validation;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.flowshop.dsl.parser.Scanner;
import org.flowshop.dsl.parser.Token;
import org.flowshop.dsl.parser.TokenKind;
import org.flowshop.dsl.text.DiagnosticCollector;
import org.flowshop.dsl.text.Span;
import org.flowshop.solver.Fuzzy;
import org.flowshop.solver.Limits;

/** Reads the tokens for numbers and times. Each method throws an {@link IllegalArgumentException} for a bad one. */
public final class Literals {
    private static final String FORMS = "write (a, b, c), (a, b, c, d) or (a, b, c, d; height)";

    private Literals() {}

    /** Any dash counts, since word processors lengthen them. */
    public static boolean isSkip(String token) {
        return token.length() == 1 && !Character.isDigit(token.charAt(0));
    }

    public static Fuzzy time(String token) {
        return token.startsWith("(") ? fuzzy(token) : Fuzzy.of(amount(token, "a time"));
    }

    static BigDecimal number(String token) {
        BigDecimal value = unbounded(token);
        Optional<String> problem = Limits.problem(value);
        if (problem.isPresent()) {
            throw new BadLiteral(problem.get());
        }
        return value;
    }

    static BigDecimal amount(String token, String what) {
        BigDecimal value = number(token);
        if (value.signum() < 0) {
            throw new BadLiteral(what + " cannot be negative; write 0 or more").mendedBy(token.substring(1));
        }
        return value;
    }

    static long whole(String token, String what, long least, long most) {
        BigDecimal value = unbounded(token);
        if (value.stripTrailingZeros().scale() > 0
                || value.compareTo(BigDecimal.valueOf(least)) < 0
                || value.compareTo(BigDecimal.valueOf(most)) > 0) {
            String range = most == Long.MAX_VALUE
                    ? least == Long.MIN_VALUE ? "of at most 18 digits" : "of at least " + least
                    : "from " + least + " to " + most;
            throw new BadLiteral(
                    what + " must be a whole number " + range + ", not " + DiagnosticCollector.quote(token));
        }
        return value.longValueExact();
    }

    private static BigDecimal unbounded(String token) {
        char first = token.charAt(0);
        boolean signed = first != '.' && !Character.isDigit(first);
        return signed ? new BigDecimal(token.substring(1)).negate() : new BigDecimal(token);
    }

    private static Fuzzy fuzzy(String token) {
        List<BigDecimal> points = new ArrayList<>();
        BigDecimal height = BigDecimal.ONE;
        Scanner inside = new Scanner(token.substring(1, token.length() - 1));
        Token separator;
        do {
            points.add(point(next(inside), "a time"));
            separator = next(inside);
        } while (separator.is(","));
        if (separator.is(";") && points.size() > 2) {
            height = height(next(inside));
            separator = next(inside);
        }
        if (separator.kind() != TokenKind.END) {
            throw unexpected(separator);
        }
        if (points.size() != 3 && points.size() != 4) {
            throw new BadLiteral("a fuzzy time has 3 or 4 points, but this has " + points.size() + "; " + FORMS);
        }
        List<BigDecimal> sorted = points.stream().sorted().toList();
        if (!sorted.equals(points)) {
            String listed = sorted.stream().map(BigDecimal::toPlainString).collect(Collectors.joining(", "));
            String mended = "(" + listed + (height.equals(BigDecimal.ONE) ? "" : "; " + height.toPlainString()) + ")";
            throw new BadLiteral("the points of a fuzzy time must go from least to greatest, as in " + mended)
                    .mendedBy(mended);
        }
        int last = points.size() - 1;
        return new Fuzzy(points.get(0), points.get(1), points.get(last - 1), points.get(last), height);
    }

    private static BigDecimal height(Token part) {
        BigDecimal height = point(part, "a height");
        if (height.signum() == 0 || height.compareTo(BigDecimal.ONE) > 0) {
            throw new BadLiteral("a height must be above 0 and at most 1, not " + part.text())
                    .at(inToken(part))
                    .mendedBy("1");
        }
        return height;
    }

    private static BigDecimal point(Token part, String what) {
        if (part.kind() != TokenKind.NUMBER) {
            throw unexpected(part);
        }
        try {
            return amount(part.text(), what);
        } catch (BadLiteral bad) {
            throw bad.at(inToken(part));
        }
    }

    private static BadLiteral unexpected(Token part) {
        return part.kind() == TokenKind.END
                ? new BadLiteral("a number is missing in this fuzzy time; " + FORMS)
                : new BadLiteral(
                                DiagnosticCollector.quote(part.text()) + " does not fit here in a fuzzy time; " + FORMS)
                        .at(inToken(part));
    }

    private static Token next(Scanner inside) {
        Token token = inside.next();
        while (token.kind() == TokenKind.COMMENT) {
            token = inside.next();
        }
        return token;
    }

    private static Span inToken(Token part) {
        return new Span(part.start() + 1, part.end() + 1);
    }
}
