package org.flowshop.io.read.cell;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The words of all languages, from the files in {@code words/}. Their notation is explained in {@code common.txt}. */
final class Vocabulary {
    private static final String SOME_WORDS = "(?<![^ ])\\D+(?![^ ])";
    private static final String ANY_WORDS = "(?:(?<![^ ]).+(?![^ ]))?";

    /** The lines of each term, each split into its phrases. */
    private static final Map<String, List<List<String>>> LINES = new HashMap<>();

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
        return Stream.of(phrase.split(" ")).map(Vocabulary::token).collect(Collectors.joining(" ?"));
    }

    private static String token(String token) {
        if (token.endsWith("...")) {
            return "(?:" + token(token.substring(0, token.length() - 3)) + "(?: |$))*";
        }
        if (token.endsWith("?")) {
            return token(token.substring(0, token.length() - 1)) + "?";
        }
        return either(Stream.of(token.split("/")).map(Vocabulary::word));
    }

    private static String word(String word) {
        if (word.startsWith("<")) {
            List<List<String>> lines = lines(word.substring(1, word.length() - 1));
            return either(lines.stream().flatMap(List::stream).map(Vocabulary::expression));
        }
        return switch (word) {
            case "*" -> ANY_WORDS;
            case "+" -> SOME_WORDS;
            case "#" -> "\\d++";
            case "@" -> "(?<= )[a-z]";
            default -> Term.folded(word).replace("(", "(?:").replace(")", ")?").replace("*", ".*");
        };
    }

    private static String either(Stream<String> expressions) {
        return expressions.collect(Collectors.joining("|", "(?:", ")"));
    }
}
