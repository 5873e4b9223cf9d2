package org.flowshop.solver;

import java.math.BigDecimal;
import java.time.LocalDateTime;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * A schedule by the names of its jobs and machines, so that it outlasts changes to its shop. See {@link Run#withFrom}.
 *
 * @param order every job, as {@link Solution#order()} lists them
 * @param operations machine by machine, in processing order
 * @param late the jobs that were expected to end after their due dates
 */
public record EarlierSchedule(List<String> order, List<Placement> operations, Set<String> late) {
    /**
     * Where and when an operation ran.
     *
     * @param setupStart empty if it had no setup
     * @param startsAt the date of the start's first point, by which it is found on a clock that has changed since
     */
    public record Placement(
            String job, String machine, Optional<Fuzzy> setupStart, Fuzzy start, Optional<LocalDateTime> startsAt) {
        /** With its times as they read on a shop's clock. */
        public Placement on(Shop shop) {
            BigDecimal shift = shop.clock()
                    .flatMap(clock -> startsAt.filter(date -> !date.equals(clock.startAt(start.a())))
                            .map(clock::timeOf))
                    .map(time -> time.subtract(start.a()))
                    .orElse(BigDecimal.ZERO);
            UnaryOperator<Fuzzy> read =
                    time -> (shop.isFuzzy() ? time : Fuzzy.of(time.expected())).plus(Fuzzy.of(shift));
            return new Placement(job, machine, setupStart.map(read), read.apply(start), startsAt);
        }
    }

    public EarlierSchedule {
        order = List.copyOf(order);
        operations = List.copyOf(operations);
        late = Set.copyOf(late);
        operations.forEach(each -> Numbers.checked("a start of job " + each.job(), each.start()));
    }

    public static EarlierSchedule of(Shop shop, Solution solution) {
        IntFunction<String> name = job -> shop.jobs().get(job).name();
        return new EarlierSchedule(
                solution.order().stream().map(name::apply).toList(),
                solution.operations().stream()
                        .map(each -> new Placement(
                                name.apply(each.job()),
                                shop.machines().get(each.machine()).name(),
                                Optional.of(each.setupStart()).filter(any -> each.hasSetup()),
                                each.start(),
                                shop.clock()
                                        .map(clock -> clock.startAt(each.start().a()))))
                        .toList(),
                IntStream.range(0, shop.jobs().size())
                        .filter(job -> solution.lateness(job)
                                .filter(by -> by.expected().signum() > 0)
                                .isPresent())
                        .mapToObj(name)
                        .collect(Collectors.toSet()));
    }

    /** The jobs of this schedule that have an operation on another machine or at another time in a later one, in its order. */
    public List<String> movedIn(Shop shop, Solution later) {
        Map<List<String>, List<BigDecimal>> starts = new HashMap<>();
        operations.forEach(each -> starts.put(
                List.of(each.job(), each.machine()), each.on(shop).start().points()));
        EarlierSchedule next = of(shop, later);
        Set<String> moved = next.operations.stream()
                .filter(each -> !each.start().points().equals(starts.get(List.of(each.job(), each.machine()))))
                .map(Placement::job)
                .collect(Collectors.toSet());
        return next.order.stream()
                .filter(moved::contains)
                .filter(Set.copyOf(order)::contains)
                .toList();
    }

    /** The jobs of this schedule that were on time, and are late in a later one, in its order. */
    public List<String> madeLateIn(Shop shop, Solution later) {
        EarlierSchedule next = of(shop, later);
        return next.order.stream()
                .filter(job -> next.late.contains(job) && !late.contains(job))
                .filter(Set.copyOf(order)::contains)
                .toList();
    }
}
