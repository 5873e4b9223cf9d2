package org.flowshop.solver;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A second reading of the rules, in exact decimals, that shares nothing with the solver: every start is pushed later
 * until no rule objects.
 */
final class Simulation {
    private final Shop shop;
    private final Schedule schedule;
    private final Function<Fuzzy, BigDecimal> point;
    private final int machines;
    final BigDecimal[][] start;

    Simulation(Shop shop, Schedule schedule, Function<Fuzzy, BigDecimal> point) {
        this.shop = shop;
        this.schedule = schedule;
        this.point = point;
        machines = shop.machines().size();
        start = new BigDecimal[shop.jobs().size()][machines];
        for (int j = 0; j < start.length; j++) {
            Arrays.fill(start[j], shop.jobs().get(j).release());
        }
        boolean moved = true;
        while (moved) {
            moved = false;
            for (int k = 0; k < machines; k++) {
                moved |= push(k);
            }
        }
    }

    static Fuzzy value(Shop shop, Schedule schedule, Objective objective) {
        if (!shop.isFuzzy() || !objective.isFuzzy()) {
            return Fuzzy.of(new Simulation(shop, schedule, Fuzzy::expected).value(objective));
        }
        IntFunction<BigDecimal> at =
                i -> new Simulation(shop, schedule, time -> time.points().get(i)).value(objective);
        return new Fuzzy(at.apply(0), at.apply(1), at.apply(2), at.apply(3), shop.height());
    }

    private boolean push(int k) {
        Machine machine = shop.machines().get(k);
        boolean moved = false;
        BigDecimal free = machine.ready();
        Optional<String> family = machine.family();
        for (int j : queue(k)) {
            String next = shop.jobs().get(j).setupFamily();
            moved |= raise(
                    j,
                    k,
                    free.add(family.map(from -> setup(machine, from, next)).orElse(BigDecimal.ZERO)));
            for (int earlier = 0; earlier < k; earlier++) {
                moved |= shop.jobs().get(j).visits(earlier) && raise(j, k, end(j, earlier));
            }
            if (shop.flow() == Flow.NOWAIT && k + 1 < machines) {
                moved |= raise(j, k, start[j][k + 1].subtract(time(j, k)));
            }
            free = shop.flow() == Flow.BLOCKING && k + 1 < machines ? start[j][k + 1] : end(j, k);
            family = Optional.of(next);
        }
        return moved;
    }

    private BigDecimal setup(Machine machine, String from, String to) {
        return machine.setups().stream()
                .filter(setup -> !from.equals(to)
                        && setup.from().orElse(from).equals(from)
                        && setup.to().orElse(to).equals(to))
                .max(Comparator.comparingInt(setup ->
                        (setup.from().isPresent() ? 2 : 0) + (setup.to().isPresent() ? 1 : 0)))
                .map(setup -> point.apply(setup.time()))
                .orElse(BigDecimal.ZERO);
    }

    private boolean raise(int j, int k, BigDecimal least) {
        boolean later = least.compareTo(start[j][k]) > 0;
        start[j][k] = start[j][k].max(least);
        return later;
    }

    private List<Integer> queue(int k) {
        return schedule.order(k).stream()
                .filter(j -> shop.jobs().get(j).visits(k))
                .toList();
    }

    private BigDecimal time(int j, int k) {
        return point.apply(shop.jobs().get(j).duration(k));
    }

    private BigDecimal end(int j, int k) {
        return start[j][k].add(time(j, k));
    }

    private List<Integer> route(int j) {
        return IntStream.range(0, machines)
                .filter(shop.jobs().get(j)::visits)
                .boxed()
                .toList();
    }

    private BigDecimal end(int j) {
        return largest(route(j).stream().map(k -> end(j, k)));
    }

    private BigDecimal late(int j) {
        return shop.jobs()
                .get(j)
                .due()
                .map(due -> end(j).subtract(due).max(BigDecimal.ZERO))
                .orElse(BigDecimal.ZERO);
    }

    private BigDecimal value(Objective objective) {
        Stream<Integer> jobs = IntStream.range(0, start.length).boxed();
        Stream<BigDecimal> instants =
                jobs().flatMap(j -> route(j).stream().flatMap(k -> Stream.of(start[j][k], end(j, k))));
        return switch (objective) {
            case MAKESPAN -> largest(jobs.map(this::end));
            case FLOWTIME -> weighted(j -> end(j).subtract(shop.jobs().get(j).release()));
            case TARDINESS -> weighted(this::late);
            case MAX_TARDINESS -> largest(jobs.map(this::late));
            case TARDY_JOBS -> weighted(j -> BigDecimal.valueOf(late(j).signum()));
            case IDLE ->
                sum(IntStream.range(0, machines).boxed().flatMap(k -> IntStream.range(1, queue(k).size())
                        .mapToObj(i -> start[queue(k).get(i)][k].subtract(end(queue(k).get(i - 1), k)))));
            case INVENTORY -> largest(instants.map(now -> volume((j, k) -> start[j][k].compareTo(now) == 0)));
            case WIP ->
                largest(instants.map(now -> volume((j, k) -> {
                    int step = route(j).indexOf(k);
                    return step > 0
                            && end(j, route(j).get(step - 1)).compareTo(now) <= 0
                            && now.compareTo(start[j][k]) < 0;
                })));
        };
    }

    private Stream<Integer> jobs() {
        return IntStream.range(0, start.length).boxed();
    }

    private BigDecimal volume(BiFunction<Integer, Integer, Boolean> counts) {
        return sum(jobs().flatMap(j -> route(j).stream()
                .filter(k -> counts.apply(j, k))
                .map(shop.jobs().get(j)::volume)));
    }

    private BigDecimal weighted(IntFunction<BigDecimal> value) {
        return sum(jobs().map(j -> value.apply(j).multiply(shop.jobs().get(j).weight())));
    }

    private static BigDecimal sum(Stream<BigDecimal> values) {
        return values.reduce(BigDecimal.ZERO, BigDecimal::add);
    }

    private static BigDecimal largest(Stream<BigDecimal> values) {
        return values.reduce(BigDecimal.ZERO, BigDecimal::max);
    }
}
