package org.flowshop.solver.internal.model;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.flowshop.solver.Fuzzy;
import org.flowshop.solver.Job;
import org.flowshop.solver.Setup;
import org.flowshop.solver.Shop;

/** Numbers the families, and finds which setup entry applies between two of them. Entry 0 is no setup. */
public final class Changeovers {
    /** Per job. */
    public final int[] family;

    /** Per machine, what it is set up for at the start, or {@link #none}. */
    public final int[] initial;

    /** The number of families, which also stands for a machine that is set up for nothing yet. */
    public final int none;

    private final List<Fuzzy> times = new ArrayList<>(List.of(Fuzzy.ZERO));
    private final Map<Long, Integer> entries = new HashMap<>();

    Changeovers(Shop shop) {
        Map<String, Integer> numbers = new HashMap<>();
        Function<String, Integer> number = name -> numbers.computeIfAbsent(name, added -> numbers.size());
        family = shop.jobs().stream()
                .map(Job::setupFamily)
                .mapToInt(number::apply)
                .toArray();
        shop.machines().forEach(machine -> machine.family().ifPresent(number::apply));
        none = numbers.size();
        initial = shop.machines().stream()
                .mapToInt(machine -> machine.family().map(number).orElse(none))
                .toArray();
        for (int k = 0; k < initial.length; k++) {
            for (Setup setup : shop.machines().get(k).setups()) {
                int from =
                        setup.from().map(name -> numbers.getOrDefault(name, -1)).orElse(none);
                int to = setup.to().map(name -> numbers.getOrDefault(name, -1)).orElse(none);
                if (from >= 0 && to >= 0) {
                    entries.put(key(k, from, to), times.size());
                    times.add(setup.time());
                }
            }
        }
    }

    boolean exist() {
        return times.size() > 1;
    }

    List<Fuzzy> times() {
        return times;
    }

    int entry(int machine, int from, int to) {
        if (from == none || from == to || entries.isEmpty()) {
            return 0;
        }
        Integer entry = entries.get(key(machine, from, to));
        entry = entry != null ? entry : entries.get(key(machine, from, none));
        entry = entry != null ? entry : entries.get(key(machine, none, to));
        return entry != null ? entry : entries.getOrDefault(key(machine, none, none), 0);
    }

    /** In a key, {@link #none} is the wildcard. */
    private long key(int machine, int from, int to) {
        return (machine * (none + 1L) + from) * (none + 1) + to;
    }
}
