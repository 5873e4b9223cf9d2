package org.flowshop.experiment.plan;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.flowshop.io.InputException;
import org.flowshop.io.InputFile;

/** Patterns in which {@code *} stands for any part of a name and {@code ?} for one character. */
final class Wildcards {
    private static final Pattern DIGITS = Pattern.compile("\\d{1,18}");

    private Wildcards() {}

    static boolean matches(String pattern, String name) {
        // Each star backs up only as far as the last one, so no pattern can take long.
        int p = 0;
        int star = -1;
        int resume = 0;
        for (int n = 0; n < name.length(); ) {
            if (p < pattern.length() && pattern.charAt(p) == '*') {
                star = p++;
                resume = n;
            } else if (p < pattern.length() && (pattern.charAt(p) == '?' || pattern.charAt(p) == name.charAt(n))) {
                p++;
                n++;
            } else if (star >= 0) {
                p = star + 1;
                n = ++resume;
            } else {
                return false;
            }
        }
        return pattern.substring(p).chars().allMatch(c -> c == '*');
    }

    /** The files that match, with numbers in names in their order: tai20 before tai100. */
    static List<Path> files(Path folder, String pattern) throws InputException {
        List<Path> found = List.of(pattern.startsWith("/") ? folder.resolve("/") : folder);
        for (String part : pattern.split("[/\\\\]")) {
            List<Path> next = new ArrayList<>();
            for (Path parent : found) {
                next.addAll(
                        part.contains("*") || part.contains("?")
                                ? children(parent, part)
                                : List.of(parent.resolve(part.endsWith(":") ? part + "/" : part)));
            }
            found = next;
        }
        List<Path> files = found.stream()
                .filter(Files::isRegularFile)
                .sorted(Comparator.comparing(Wildcards::padded))
                .toList();
        if (files.isEmpty()) {
            throw new IllegalArgumentException("no file matches \"" + pattern + "\"; paths start at "
                    + folder.toAbsolutePath().normalize());
        }
        return files;
    }

    private static List<Path> children(Path parent, String pattern) throws InputException {
        if (!Files.isDirectory(parent)) {
            return List.of();
        }
        try (Stream<Path> all = Files.list(parent)) {
            return all.filter(child -> {
                        String name = String.valueOf(child.getFileName());
                        // Editors and spreadsheet programs leave such files beside those that are open.
                        return !name.startsWith(".") && !name.startsWith("~$") && matches(pattern, name);
                    })
                    .toList();
        } catch (IOException failure) {
            throw new InputException(parent.toString(), "cannot list the folder: " + InputFile.reason(failure));
        }
    }

    private static String padded(Path file) {
        return DIGITS.matcher(file.toString())
                .replaceAll(number -> "0".repeat(18 - number.group().length()) + number.group());
    }
}
