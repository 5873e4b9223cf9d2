package org.flowshop.io.read.cell;

import java.util.Collection;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** How often things occur, which is the evidence for much that the readers infer. */
public final class Frequencies {
    private Frequencies() {}

    /** In the order in which the items first occur. */
    public static <T> Map<T, Long> of(Stream<T> items) {
        return items.collect(Collectors.groupingBy(item -> item, LinkedHashMap::new, Collectors.counting()));
    }

    /** The first of equally common ones. */
    public static <T> Optional<T> commonest(Stream<T> items) {
        return of(items).entrySet().stream().max(Map.Entry.comparingByValue()).map(Map.Entry::getKey);
    }

    public static <T> long count(Collection<T> items, Predicate<T> test) {
        return items.stream().filter(test).count();
    }

    public static boolean areDistinct(List<?> items) {
        return items.stream().allMatch(new HashSet<>()::add);
    }

    /** Whether more than half pass a test. */
    public static <T> boolean most(Collection<T> items, Predicate<T> test) {
        int lead = 0;
        int left = items.size();
        for (Iterator<T> each = items.iterator(); Math.abs(lead) <= left && left > 0; left--) {
            lead += test.test(each.next()) ? 1 : -1;
        }
        return lead > 0;
    }
}
