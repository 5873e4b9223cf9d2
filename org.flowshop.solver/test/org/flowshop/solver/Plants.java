package org.flowshop.solver;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.flowshop.solver.internal.model.Orders;

/** Small random shops with stages, lags and calendars, on top of a mix of the other rules. */
public final class Plants {
    /** A leap day follows. */
    private static final LocalDateTime A_FRIDAY = LocalDateTime.of(2028, 2, 25, 0, 0);

    private Plants() {}

    /** @param mostMachines at a stage */
    public static Shop mixed(Random random, int jobs, int stages, int mostMachines, Flow flow) {
        boolean timed = random.nextBoolean();
        Shop base = Shops.mixed(random, jobs, stages, flow, timed ? BigDecimal.ONE : Shops.unit(random));
        boolean lags = random.nextInt(3) == 0;
        List<Stage> route = base.machines().stream()
                .map(machine -> stage(random, machine, 1 + random.nextInt(mostMachines))
                        .withLag(BigDecimal.valueOf(lags ? random.nextInt(9) : 0)))
                .toList();
        Shop shop = base.withStages(route)
                .withJobs(base.jobs().stream()
                        .map(job -> withMachineTimes(random, job, route))
                        .toList());
        while (timed) {
            try {
                return withCalendars(random, shop);
            } catch (InvalidShopException unsound) {
                assertThat(unsound).hasMessageFindingMatch("never fits|under flow nowait");
            }
        }
        return shop;
    }

    private static Stage stage(Random random, Machine first, int count) {
        boolean like = random.nextBoolean();
        return Stage.of(
                first.name(),
                IntStream.range(0, count)
                        .mapToObj(
                                i -> new Machine(first.name() + "-" + i, first.ready(), first.family(), first.setups()))
                        .map(machine -> like || random.nextBoolean()
                                ? machine
                                : machine.withFactor(new BigDecimal("1.5"))
                                        .withSetups(List.of())
                                        .withReady(BigDecimal.ONE))
                        .toList());
    }

    private static Job withMachineTimes(Random random, Job job, List<Stage> route) {
        int stage = random.nextInt(route.size());
        if (random.nextInt(3) > 0 || !job.visits(stage)) {
            return job;
        }
        Map<String, Fuzzy> times = new HashMap<>();
        for (int i = 0; i < 2; i++) {
            times.put(
                    Shops.pick(random, route.get(stage).machines()).name(),
                    job.times().get(stage).orElseThrow().plus(Fuzzy.of(random.nextInt(5))));
        }
        return job.withMachineTimes(stage, times);
    }

    private static Shop withCalendars(Random random, Shop shop) {
        boolean own = random.nextInt(4) > 0;
        PlantCalendar plant = new PlantCalendar(Optional.of(moment(random)), hours(random), closures(random));
        return shop.withUnit("h")
                .withCalendar(plant)
                .withMachines(shop.machines().stream()
                        .map(machine -> !own || random.nextInt(3) == 0
                                ? machine
                                : machine.withCalendar(new MachineCalendar(
                                        Optional.of(hours(random)).filter(any -> random.nextBoolean()),
                                        closures(random),
                                        random.nextInt(3) == 0)))
                        .toList());
    }

    private static WorkingHours hours(Random random) {
        return WorkingHours.parse(Shops.pick(random, List.copyOf(TickCalendar.HOURS.keySet())));
    }

    private static LocalDateTime moment(Random random) {
        return A_FRIDAY.plusMinutes(30L * random.nextInt(48 * 8));
    }

    private static List<Closure> closures(Random random) {
        return Stream.<Closure>generate(() -> {
                    int length = 1 + random.nextInt(random.nextInt(6) == 0 ? 400 : 30);
                    LocalDateTime from = moment(random);
                    BigDecimal time = BigDecimal.valueOf(random.nextInt(60));
                    return random.nextInt(4) > 0
                            ? new Closure.Dates(from, from.plusHours(length))
                            : new Closure.ClockTimes(time, time.add(BigDecimal.valueOf(length)));
                })
                .limit(random.nextInt(3))
                .toList();
    }

    /** Random queues that the shop's flow allows. */
    public static Schedule schedule(Random random, Shop shop) {
        int[] order = Orders.random(shop.jobs().size(), random);
        if (shop.flow() != Flow.PASSING && !shop.hasParallelMachines()) {
            return Schedule.of(order);
        }
        List<List<Integer>> queues = Stream.<List<Integer>>generate(ArrayList::new)
                .limit(shop.machines().size())
                .toList();
        for (int stage = 0; stage < shop.stages().size(); stage++) {
            for (int job : shop.flow() == Flow.PASSING ? Orders.random(order.length, random) : order) {
                if (shop.jobs().get(job).visits(stage)) {
                    queues.get(Shops.pick(random, machines(shop, job, stage))).add(job);
                }
            }
        }
        return new Schedule(queues);
    }

    static List<Integer> machines(Shop shop, int job, int stage) {
        return IntStream.range(shop.firstMachine(stage), shop.firstMachine(stage + 1))
                .filter(k -> shop.time(job, k).isPresent())
                .boxed()
                .toList();
    }
}
