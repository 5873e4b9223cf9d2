package org.flowshop.io.read.cell;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.UnaryOperator;

/** The words of all languages, from the files in {@code words/}. Their notation is explained in {@code common.txt}. */
final class Vocabulary {
    private static final String SOME_WORDS = "(?<![^ ])\\D+(?![^ ])";
    private static final String ANY_WORDS = "(?:(?<![^ ]).+(?![^ ]))?";

    /** The lines of each term, each split into its phrases. */
    private static final Map<String, List<List<String>>> LINES = new HashMap<>();

    private static final Map<String, String> EXPRESSIONS = new HashMap<>();

    static {
        load("common");
        lines("languages").get(0).forEach(Vocabulary::load);
    }

    private Vocabulary() {}

    private static void load(String language) {
        try (InputStream in = Vocabulary.class.getResourceAsStream("words/" + language + ".txt")) {
            for (String line : new String(in.readAllBytes(), UTF_8).lines().toList()) {
                if (!line.isBlank() && !line.startsWith("//")) {
                    String[] entry = line.split(": ", 2);
                    LINES.computeIfAbsent(entry[0], term -> new ArrayList<>()).add(List.of(entry[1].split(", ")));
                }
            }
        } catch (IOException unreadable) {
            throw new UncheckedIOException(unreadable);
        }
    }

    static List<List<String>> lines(String term) {
        return Objects.requireNonNull(LINES.get(term), term);
    }

    /** A regular expression for the {@linkplain Term#key keys} of all that a phrase stands for. */
    static String expression(String phrase) {
        return joined(phrase.split(" "), " ?", Vocabulary::token);
    }

    private static String token(String token) {
        if (token.endsWith("...")) {
            return "(?:" + token(token.substring(0, token.length() - 3)) + "(?: |$))*";
        }
        if (token.endsWith("?")) {
            return token(token.substring(0, token.length() - 1)) + "?";
        }
        return "(?:" + joined(token.split("/"), "|", Vocabulary::word) + ")";
    }

    private static String word(String word) {
        if (word.startsWith("<")) {
            return reference(word.substring(1, word.length() - 1));
        }
        return switch (word) {
            case "*" -> ANY_WORDS;
            case "+" -> SOME_WORDS;
            case "#" -> "\\d++";
            case "@" -> "(?<= )[a-z]";
            default -> Term.folded(word).replace("(", "(?:").replace(")", ")?").replace("*", ".*");
        };
    }

    private static synchronized String reference(String term) {
        if (!EXPRESSIONS.containsKey(term)) {
            String[] phrases = lines(term).stream().flatMap(List::stream).toArray(String[]::new);
            EXPRESSIONS.put(term, joined(phrases, "|", Vocabulary::expression));
        }
        return EXPRESSIONS.get(term);
    }

    private static String joined(String[] parts, String between, UnaryOperator<String> expression) {
        Arrays.setAll(parts, i -> expression.apply(parts[i]));
        return String.join(between, parts);
    }
}
