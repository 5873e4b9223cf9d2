package org.flowshop.io.chart;

import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.flowshop.io.PlainText;

/** Shortens a name to the part that tells it from the others: SO-2406 to 2406, and then to 06. */
final class ShortNames {
    private static final Pattern PART = Pattern.compile("\\d++|\\p{L}{2,}+");
    private static final int FEWEST_DIGITS = 2;

    /** No bar has room for more of a name. */
    private static final int LONGEST = 80;

    private final NavigableSet<String> names;
    private final Map<String, Integer> uses = new HashMap<>();

    ShortNames(List<String> all) {
        names = all.stream().map(PlainText::of).collect(Collectors.toCollection(TreeSet::new));
        names.forEach(name -> parts(name).forEach(part -> uses.merge(part, 1, Integer::sum)));
    }

    /** A name, its tails from each word on, its words and numbers, and the last digits of its numbers. */
    private static Set<String> parts(String name) {
        Set<String> parts = new LinkedHashSet<>(List.of(name));
        for (Matcher part = PART.matcher(name).region(0, Math.min(LONGEST, name.length())); part.find(); ) {
            String word = part.group();
            parts.add(name.substring(part.start()));
            parts.add(word);
            for (int from = 1; Character.isDigit(word.charAt(0)) && from <= word.length() - FEWEST_DIGITS; from++) {
                parts.add(word.substring(from));
            }
        }
        return parts;
    }

    /** The longest form that fits and could be no other name; empty if there is none. */
    String fitted(String whole, double room, double size) {
        String name = PlainText.of(whole);
        if (Sketch.width(name, size) <= room + 0.01) {
            return name;
        }
        String stump = Sketch.fitted(name, room, size);
        Stream<String> start = Stream.of(stump)
                .filter(any -> stump.length() > 3 && isOnlyOne(stump.substring(0, stump.length() - 1), name));
        return Stream.concat(
                        parts(name).stream()
                                .filter(part -> isUnique(part)
                                        && !hasSpareDigit(part, name)
                                        && Sketch.width(part, size) <= room),
                        start)
                .max(Comparator.comparingInt(part -> part.equals(stump) ? part.length() / 2 : part.length()))
                .orElse("");
    }

    private boolean isUnique(String part) {
        return uses.getOrDefault(part, 0) == 1;
    }

    /** A number is shown whole, or with the fewest digits that tell it apart: 406 would look like another order. */
    private boolean hasSpareDigit(String part, String name) {
        boolean isCut = PART.matcher(name).results().map(MatchResult::group).noneMatch(part::equals);
        return isCut && part.chars().allMatch(Character::isDigit) && isUnique(part.substring(1));
    }

    private boolean isOnlyOne(String start, String name) {
        return Stream.of(names.lower(name), names.higher(name))
                .noneMatch(other -> other != null && other.startsWith(start));
    }
}
