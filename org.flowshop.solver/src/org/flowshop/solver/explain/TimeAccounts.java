package org.flowshop.solver.explain;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.flowshop.solver.Fuzzy;
import org.flowshop.solver.Interval;
import org.flowshop.solver.Job;
import org.flowshop.solver.Operation;
import org.flowshop.solver.Shop;

/** Divides the time of stages and jobs among what they do in a schedule of crisp operations. */
final class TimeAccounts {
    private final Shop shop;
    private final List<List<Operation>> routes;
    private final BigDecimal[] busy;
    private BigDecimal makespan = BigDecimal.ZERO;

    /** @param operations machine by machine, so each job's come in the order of its route */
    TimeAccounts(Shop shop, List<Operation> operations) {
        this.shop = shop;
        routes = Stream.<List<Operation>>generate(ArrayList::new)
                .limit(shop.jobs().size())
                .toList();
        busy = new BigDecimal[shop.stages().size()];
        Arrays.fill(busy, BigDecimal.ZERO);
        for (Operation each : operations) {
            int stage = shop.stageOf(each.machine());
            busy[stage] = busy[stage]
                    .add(open(each.machine(), each.start().a(), each.end().a()))
                    .add(open(
                            each.machine(),
                            each.setupStart().a(),
                            each.setupEnd().a()));
            makespan = makespan.max(each.end().a());
            if (shop.jobs().get(each.job()).due().isPresent()) {
                routes.get(each.job()).add(each);
            }
        }
    }

    private BigDecimal open(int machine, BigDecimal from, BigDecimal to) {
        return from.compareTo(to) >= 0
                ? BigDecimal.ZERO
                : shop.downtime(machine).between(from, to).stream()
                        .map(Interval::length)
                        .reduce(to.subtract(from), BigDecimal::subtract);
    }

    List<Double> loads() {
        return IntStream.range(0, busy.length)
                .mapToObj(stage -> {
                    double open = IntStream.range(shop.firstMachine(stage), shop.firstMachine(stage + 1))
                            .mapToDouble(k -> open(k, shop.machines().get(k).ready(), makespan)
                                    .doubleValue())
                            .sum();
                    return open == 0 ? 0 : busy[stage].doubleValue() / open;
                })
                .toList();
    }

    List<Explanation.LateJob> lateJobs() {
        List<Explanation.LateJob> late = new ArrayList<>();
        for (int job = 0; job < routes.size(); job++) {
            List<Operation> route = routes.get(job);
            BigDecimal lateness = shop.jobs()
                    .get(job)
                    .due()
                    .map(due -> route.get(route.size() - 1).end().a().subtract(due))
                    .orElse(BigDecimal.ZERO);
            if (lateness.signum() > 0) {
                late.add(new Explanation.LateJob(
                        job, Fuzzy.of(lateness).a(), causes(shop.jobs().get(job), route)));
            }
        }
        late.sort(Comparator.comparing(Explanation.LateJob::lateness).reversed());
        return late;
    }

    private List<Cause> causes(Job job, List<Operation> route) {
        List<Cause> causes = new ArrayList<>();
        BigDecimal arrival = job.release();
        for (Operation each : route) {
            int k = each.machine();
            int stage = shop.stageOf(k);
            BigDecimal start = each.start().a();
            BigDecimal end = each.end().a();
            // Once it is set up, an unbroken machine only waits for a stretch that is long enough.
            BigDecimal waitsUntil = shop.machines().get(k).calendar().unbroken()
                    ? arrival.max(each.setupEnd().a())
                    : start;
            BigDecimal setup =
                    open(k, arrival.max(each.setupStart().a()), each.setupEnd().a());
            BigDecimal waiting = open(k, arrival, waitsUntil);
            BigDecimal work = open(k, start, end);
            BigDecimal lag = each == route.get(route.size() - 1)
                    ? BigDecimal.ZERO
                    : shop.stages().get(stage).lag();
            BiConsumer<Cause.Kind, BigDecimal> add = (kind, time) ->
                    causes.add(new Cause(kind, stage, Fuzzy.of(time).a()));
            add.accept(Cause.Kind.QUEUE, waiting.subtract(setup));
            add.accept(Cause.Kind.SETUP, setup);
            add.accept(
                    Cause.Kind.CLOSED, end.subtract(arrival).subtract(waiting).subtract(work));
            add.accept(Cause.Kind.WORK, work);
            add.accept(Cause.Kind.BLOCKED, each.leave().a().subtract(end));
            add.accept(Cause.Kind.LAG, lag);
            arrival = each.leave().a().add(lag);
        }
        return causes.stream()
                .filter(cause -> cause.time().signum() > 0)
                .sorted(Comparator.comparing(Cause::time).reversed())
                .toList();
    }
}
