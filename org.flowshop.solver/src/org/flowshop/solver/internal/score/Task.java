package org.flowshop.solver.internal.score;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.flowshop.solver.Criterion;
import org.flowshop.solver.Goal;
import org.flowshop.solver.Job;
import org.flowshop.solver.Machine;
import org.flowshop.solver.Objective;
import org.flowshop.solver.Ranking;
import org.flowshop.solver.Schedule;
import org.flowshop.solver.Shop;
import org.flowshop.solver.internal.model.Instance;
import org.flowshop.solver.internal.model.Orders;
import org.flowshop.solver.internal.model.Queues;
import org.flowshop.solver.internal.model.Rule;
import org.flowshop.solver.internal.model.Schedules;
import org.flowshop.solver.internal.model.Times;
import org.jspecify.annotations.Nullable;

/**
 * What a search works on. The jobs that the run begins with are numbered last, so an algorithm orders the jobs 0 to
 * {@link #size} - 1 and need not know of the others. Immutable.
 */
public final class Task {

    /** The rules under which {@link #keepsOrderOn} holds. */
    private static final Set<Rule> KEEP_ORDER = Set.of(Rule.FUZZY, Rule.READY_TIMES, Rule.PASSING);

    /** The objectives that depend on the jobs' ends alone. */
    public static final Set<Objective> BY_ENDS = Set.of(
            Objective.MAKESPAN, Objective.FLOWTIME, Objective.TARDINESS, Objective.MAX_TARDINESS, Objective.TARDY_JOBS);

    public final Instance instance;

    /** How many jobs are to be ordered. */
    public final int size;

    public final int stages;

    /** The jobs that come first, in order. */
    public final int[] begin;

    public final Renumbering numbering;
    public final Goal goal;
    public final Ranking ranking;

    /** The crisp shops that the goal needs: the instance's layers, and last the expected times where they are needed. */
    public final Times[] layers;

    public final List<Formula> formulas;

    /** What a stored weight of 1 stands for. */
    public final double weightUnit;

    /** No schedule has less inventory. */
    final double largestVolume;

    private final double[] weights;
    private final boolean capped;
    private final boolean monotone;
    private final boolean exact;
    private @Nullable IntInstance ints;
    private @Nullable IntLayers intLayers;

    private final Shop shop;
    private final int[] shopJobs;
    private final Set<Objective> objectives = EnumSet.noneOf(Objective.class);

    private Task(
            Shop shop,
            Instance instance,
            int[] shopJobs,
            int size,
            Goal goal,
            Ranking ranking,
            List<Criterion> held,
            double[] point) {
        this.shop = shop;
        this.instance = instance;
        this.shopJobs = shopJobs;
        this.size = size;
        this.goal = goal;
        this.ranking = ranking;
        stages = instance.stages;
        largestVolume = IntStream.range(0, instance.skips.length)
                        .filter(at -> !instance.skips[at])
                        .mapToLong(at -> instance.volumes.values()[at])
                        .max()
                        .orElse(0)
                * instance.volumes.unit();
        begin = IntStream.range(size, instance.jobs).toArray();
        capped = !held.isEmpty();
        for (Criterion criterion :
                Stream.concat(held.stream(), goal.criteria().stream()).toList()) {
            criterion.weights().keySet().stream()
                    .filter(each -> criterion.weights().get(each).signum() > 0)
                    .forEach(objectives::add);
        }
        List<Times> needed = new ArrayList<>(instance.layers);
        if (instance.fuzzy && objectives.contains(Objective.TARDY_JOBS)) {
            needed.add(instance.expected);
        }
        layers = needed.toArray(Times[]::new);
        List<Formula.Cap> caps = IntStream.range(0, held.size())
                .mapToObj(
                        i -> new Formula.Cap(new Formula(shop, instance, held.get(i), ranking, List.of(), 0), point[i]))
                .toList();
        formulas = goal.criteria().stream()
                .map(criterion ->
                        new Formula(shop, instance, criterion, ranking, caps, capped ? point[held.size()] + 1 : 0))
                .toList();
        monotone = formulas.stream().allMatch(Formula::isMonotone);
        numbering = new Renumbering(this, shopJobs);
        exact = formulas.stream().allMatch(Formula::isExact);
        weightUnit = instance.weights.unit();
        weights = LongStream.of(instance.weights.values())
                .mapToDouble(weight -> weight * weightUnit)
                .toArray();
    }

    /** @param instance the shop's, which is used as it is unless jobs must be renumbered */
    public static Task of(Shop shop, Instance instance, Goal goal, Ranking ranking, List<String> begin) {
        Map<String, Integer> place = new HashMap<>();
        begin.forEach(name -> place.put(name, place.size()));
        List<Job> jobs = shop.jobs();
        int[] shopJobs = Orders.sorted(
                jobs.size(),
                Comparator.comparingInt(job -> place.getOrDefault(jobs.get(job).name(), -1)));
        Instance renumbered = begin.isEmpty()
                ? instance
                : new Instance(
                        shop.withJobs(IntStream.of(shopJobs).mapToObj(jobs::get).toList()), instance.past);
        return new Task(
                shop, renumbered, shopJobs, jobs.size() - begin.size(), goal, ranking, List.of(), new double[0]);
    }

    public Task withGoal(Goal other) {
        return new Task(shop, instance, shopJobs, size, other, ranking, List.of(), new double[0]);
    }

    /** One level of the goal, in which any schedule that is worse than a point in an earlier level scores more than that point. */
    public Task level(int level, double[] point) {
        return new Task(
                shop,
                instance,
                shopJobs,
                size,
                new Goal(List.of(goal.criteria().get(level))),
                ranking,
                goal.criteria().subList(0, level),
                point);
    }

    /** A job's weight, in the user's unit. */
    public double weight(int job) {
        return weights[job];
    }

    public boolean hasEqualWeights() {
        return DoubleStream.of(weights).allMatch(weight -> weight == weights[0]);
    }

    public synchronized IntInstance ints() {
        IntInstance made = ints;
        if (made == null) {
            made = new IntInstance(this);
            ints = made;
        }
        return made;
    }

    public synchronized IntLayers intLayers() {
        IntLayers made = intLayers;
        if (made == null) {
            made = new IntLayers(this);
            intLayers = made;
        }
        return made;
    }

    public Schedule schedule(Queues queues) {
        return Schedules.of(shop, numbering.toShop(queues));
    }

    /** Per machine, whether it can change places with the one before it in every schedule. */
    public boolean[] likeMachines() {
        boolean[] like = new boolean[instance.machines];
        for (int each = 1; each < like.length && !instance.has(Rule.STARTED_WORK); each++) {
            int k = each;
            like[k] = shop.stageOf(k) == shop.stageOf(k - 1)
                    && traits(k).equals(traits(k - 1))
                    && IntStream.range(0, instance.jobs)
                            .allMatch(job -> shop.time(job, k).equals(shop.time(job, k - 1)));
        }
        return like;
    }

    private List<Object> traits(int k) {
        Machine machine = shop.machines().get(k);
        return List.of(machine.ready(), machine.family(), machine.setups(), machine.calendar());
    }

    /** Whether there is only one schedule. */
    public boolean isTrivial() {
        return size <= 1 && !instance.has(Rule.PARALLEL_MACHINES);
    }

    /** Whether a score takes a whole timetable, and cannot be built up job by job. */
    public boolean needsTimetable() {
        return needsStockOrIdle() || !hasFixedBegin() || instance.has(Rule.STARTED_WORK) && instance.has(Rule.SKIPS);
    }

    /** Whether the jobs that the run begins with have the same times in every schedule, as the first of one order. */
    boolean hasFixedBegin() {
        return !instance.has(Rule.PARALLEL_MACHINES)
                && !(instance.has(Rule.STARTED_WORK) && instance.has(Rule.PASSING));
    }

    public boolean needsOnly(Set<Objective> supported) {
        return supported.containsAll(objectives);
    }

    public boolean needs(Objective objective) {
        return objectives.contains(objective);
    }

    /** Whether the goal is this objective and nothing else. */
    public boolean isOnly(Objective objective) {
        return formulas.size() == 1 && !capped && objectives.size() == 1 && needs(objective);
    }

    /** Whether the goal depends on more than the jobs' ends. */
    public boolean needsStockOrIdle() {
        return needs(Objective.IDLE) || needs(Objective.INVENTORY) || needs(Objective.WIP);
    }

    /** Whether machines may have orders of their own, and that can make a difference. */
    public boolean allowsPassing() {
        return instance.has(Rule.PASSING) && stages > 1 && size > 1;
    }

    /**
     * Whether some best schedule under passing has the same order on this machine as on the one before. In a textbook
     * shop that holds for the second machine, and for the makespan for the last (Conway, Maxwell and Miller 1967).
     */
    public boolean keepsOrderOn(int machine) {
        return instance.hasOnly(KEEP_ORDER)
                && monotone
                && needsOnly(BY_ENDS)
                && (machine == 1 || machine == stages - 1 && machine > 0 && isOnly(Objective.MAKESPAN));
    }

    /** Whether earlier ends never score more, so that lower bounds on the objectives bound the score. */
    public boolean isMonotone() {
        return monotone;
    }

    /** Whether floating point tells all different scores apart, without which a search proves nothing. */
    public boolean isExact() {
        return exact;
    }
}
