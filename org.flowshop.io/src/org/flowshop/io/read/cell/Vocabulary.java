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

    private final Map<String, List<String>> phrases = new HashMap<>();

    Vocabulary() {
        load("common");
        List.copyOf(phrases.get("languages")).forEach(this::load);
    }

    private void load(String language) {
        try (InputStream in = Vocabulary.class.getResourceAsStream("words/" + language + ".txt")) {
            for (String line : new String(in.readAllBytes(), UTF_8).lines().toList()) {
                if (!line.isBlank() && !line.startsWith("//")) {
                    String[] entry = line.split(":", 2);
                    List<String> known = phrases.computeIfAbsent(entry[0], term -> new ArrayList<>());
                    Stream.of(entry[1].split(",")).map(String::strip).forEach(known::add);
                }
            }
        } catch (IOException unreadable) {
            throw new UncheckedIOException(unreadable);
        }
    }

    /** A regular expression for the {@linkplain Term#key keys} of all that a term stands for. */
    String expression(String term) {
        return Objects.requireNonNull(phrases.get(term), term).stream()
                .map(phrase -> Stream.of(phrase.split(" ")).map(this::token).collect(Collectors.joining(" ?")))
                .collect(Collectors.joining("|", "(?:", ")"));
    }

    private String token(String token) {
        if (token.endsWith("...")) {
            return "(?:" + token(token.substring(0, token.length() - 3)) + "(?: |$))*";
        }
        if (token.endsWith("?")) {
            return token(token.substring(0, token.length() - 1)) + "?";
        }
        return Stream.of(token.split("/")).map(this::word).collect(Collectors.joining("|", "(?:", ")"));
    }

    private String word(String word) {
        if (word.startsWith("<")) {
            return expression(word.substring(1, word.length() - 1));
        }
        return switch (word) {
            case "*" -> ANY_WORDS;
            case "+" -> SOME_WORDS;
            case "#" -> "\\d++";
            case "@" -> "(?<= )[a-z]";
            default -> Term.folded(word).replace("(", "(?:").replace(")", ")?").replace("*", ".*");
        };
    }
}
