package org.flowshop.solver;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What a run minimises: one criterion, several for a Pareto front, or several by priority.
 *
 * @param prioritized whether each criterion is a level that only breaks the ties of those before it
 */
public record Goal(List<Criterion> criteria, boolean prioritized) {
    public static final Goal MAKESPAN = of(Objective.MAKESPAN);

    private static final Pattern TERM =
            Pattern.compile("\\s*(?:(\\d{1,30}(?:\\.\\d{1,30})?|\\.\\d{1,30})\\s*\\*\\s*)?(\\p{L}\\w*)\\s*");

    public Goal {
        criteria = List.copyOf(criteria);
        prioritized &= criteria.size() > 1;
        if (criteria.isEmpty()) {
            throw new IllegalArgumentException("there is nothing to minimise; name an objective");
        }
        if (Set.copyOf(criteria).size() < criteria.size()) {
            throw new IllegalArgumentException("an objective stands twice in the list; remove one");
        }
    }

    /** One criterion, or the front of several. */
    public Goal(List<Criterion> criteria) {
        this(criteria, false);
    }

    /** One objective, or the front of several. */
    public static Goal of(Objective... objectives) {
        return new Goal(Stream.of(objectives).map(Criterion::of).toList());
    }

    /** Reads what follows {@code minimize}: {@code 0.5 * makespan + 0.5 * flowtime}, {@code makespan, wip}, or {@code tardiness then setups}. */
    public static Goal parse(String text) {
        List<Criterion> criteria = new ArrayList<>();
        String[] levels = text.split("\\bthen\\b", -1);
        if (levels.length > 1 && text.contains(",")) {
            throw new IllegalArgumentException("a front cannot have priorities; use either commas or 'then'");
        }
        for (String sum : levels.length > 1 ? levels : text.split(",", -1)) {
            Map<Objective, BigDecimal> weights = new LinkedHashMap<>();
            for (String term : sum.split("\\+", -1)) {
                Matcher parts = TERM.matcher(term);
                if (!parts.matches()) {
                    throw new IllegalArgumentException("cannot read '" + term.strip()
                            + "' as an objective; write makespan, or 0.5 * makespan + 0.5 * flowtime");
                }
                String weight = parts.group(1);
                weights.merge(
                        objective(parts.group(2)),
                        weight == null ? BigDecimal.ONE : new BigDecimal(weight),
                        BigDecimal::add);
            }
            criteria.add(new Criterion(weights));
        }
        return new Goal(criteria, levels.length > 1);
    }

    private static Objective objective(String id) {
        return Objective.byId(id)
                .orElseThrow(() -> new IllegalArgumentException(Spelling.unknown(
                        "objective",
                        id,
                        Stream.of(Objective.values()).map(Objective::id).toList())));
    }

    public boolean isPareto() {
        return criteria.size() > 1 && !prioritized;
    }

    /** Every objective that the criteria name. */
    public Set<Objective> objectives() {
        Set<Objective> all = EnumSet.noneOf(Objective.class);
        criteria.forEach(criterion -> all.addAll(criterion.weights().keySet()));
        return Collections.unmodifiableSet(all);
    }

    /** The goal as the language writes it. */
    @Override
    public String toString() {
        return criteria.stream().map(Criterion::toString).collect(Collectors.joining(prioritized ? " then " : ", "));
    }
}
