package org.flowshop.solver;

import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * What an algorithm declares about itself. Validation, completion, help and the reference all read this.
 *
 * @param goal what it minimises when a run does not say
 * @param ranking the ranking when a run does not say
 */
public record AlgorithmInfo(
        String id, String description, List<Parameter> parameters, Set<Ability> abilities, Goal goal, Ranking ranking) {

    /** What an algorithm can do. All honour fuzzy times and the shop rules, as they score orders through the search. */
    public enum Ability {
        /** Minimises the makespan. */
        MAKESPAN,
        /** Minimises the flowtime. */
        FLOWTIME,
        /** Minimises any objective or weighted sum. */
        ANY_SUM,
        /** Finds a Pareto front. */
        PARETO,
        /** Works on shops with one order for all machines. */
        ONE_ORDER,
        /** Works under {@code flow passing}. */
        PASSING,
        /** Ends by a rule of its own, so needs no limit. */
        STOPS,
        /** Minimises levels one after another. It is run once for each, and its scores then hold the earlier ones. */
        PRIORITIES
    }

    public AlgorithmInfo {
        parameters = List.copyOf(parameters);
        Set<Ability> sorted = EnumSet.noneOf(Ability.class);
        sorted.addAll(abilities);
        abilities = Collections.unmodifiableSet(sorted);
    }

    /** An algorithm without parameters, whose own goal is the makespan. */
    public static AlgorithmInfo of(String id, String description, Ability... abilities) {
        return new AlgorithmInfo(id, description, List.of(), Set.of(abilities), Goal.MAKESPAN, Ranking.EXPECTED);
    }

    public AlgorithmInfo withParameters(Parameter... values) {
        return new AlgorithmInfo(id, description, List.of(values), abilities, goal, ranking);
    }

    public AlgorithmInfo withGoal(Goal value) {
        return new AlgorithmInfo(id, description, parameters, abilities, value, ranking);
    }

    public AlgorithmInfo withRanking(Ranking value) {
        return new AlgorithmInfo(id, description, parameters, abilities, goal, value);
    }

    public Optional<Parameter> parameter(String name) {
        return parameters.stream()
                .filter(parameter -> parameter.name().equals(name))
                .findFirst();
    }

    public boolean can(Ability ability) {
        return abilities.contains(ability);
    }
}
