package org.flowshop.solver.internal;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.flowshop.solver.EarlierSchedule;
import org.flowshop.solver.Fuzzy;
import org.flowshop.solver.Run;
import org.flowshop.solver.Shop;
import org.flowshop.solver.internal.check.Past;

/** Matches an earlier schedule's jobs and machines with a shop's, by name. */
final class Matching {
    /** The operations that the shop still has, by rising start, and in processing order on a tie. */
    final List<Matched> operations = new ArrayList<>();

    /** The operations of the shop's jobs whose machine is gone, or may no longer do them. */
    private final List<EarlierSchedule.Placement> impossible = new ArrayList<>();

    /** The shop's jobs that the earlier schedule has, in its order. */
    final int[] order;

    /** An operation with its times on the shop's clock. */
    record Matched(int job, int machine, EarlierSchedule.Placement placement) {}

    Matching(Shop shop, EarlierSchedule earlier) {
        Map<String, Integer> jobs = new HashMap<>();
        shop.jobs().forEach(job -> jobs.put(job.name(), jobs.size()));
        // A single machine may have grown into a stage, whose first machine it then is.
        Map<String, Integer> machines = new HashMap<>();
        IntStream.range(0, shop.stages().size())
                .forEach(stage -> machines.put(shop.stages().get(stage).name(), shop.firstMachine(stage)));
        IntStream.range(0, shop.machines().size())
                .forEach(k -> machines.put(shop.machines().get(k).name(), k));
        order = Stream.concat(
                        earlier.order().stream(), earlier.operations().stream().map(EarlierSchedule.Placement::job))
                .distinct()
                .filter(jobs::containsKey)
                .mapToInt(jobs::get)
                .toArray();
        requireShared(order.length > 0, "job");
        requireShared(earlier.operations().stream().anyMatch(each -> machines.containsKey(each.machine())), "machine");
        BitSet seen = new BitSet();
        for (EarlierSchedule.Placement each : earlier.operations()) {
            int job = jobs.getOrDefault(each.job(), -1);
            int machine = machines.getOrDefault(each.machine(), -1);
            if (job < 0) {
                continue;
            }
            int at = machine < 0 ? 0 : job * shop.stages().size() + shop.stageOf(machine);
            if (machine < 0 || shop.time(job, machine).isEmpty() || seen.get(at)) {
                impossible.add(each.on(shop));
            } else {
                seen.set(at);
                operations.add(new Matched(job, machine, each.on(shop)));
            }
        }
        operations.sort(Comparator.comparing(each -> each.placement().start().expected()));
    }

    private static void requireShared(boolean shared, String what) {
        if (!shared) {
            throw new IllegalArgumentException(
                    "the earlier result shares no " + what + " with this shop; they are matched by name");
        }
    }

    /** What a run keeps of the schedule that it starts from. */
    static Past past(Shop shop, Run run) {
        if (run.from().isEmpty() || run.now().isEmpty()) {
            return Past.NONE;
        }
        BigDecimal now = run.now().get();
        Predicate<Fuzzy> isPast = time -> time.expected().compareTo(now) < 0;
        Matching matching = new Matching(shop, run.from().get());
        Past.refuse(matching.impossible.stream()
                .filter(each -> isPast.test(each.start()))
                .map(each -> each.job() + " started on " + each.machine() + ", which is gone or may not do it")
                .toList());
        List<Past.Step> started = new ArrayList<>();
        List<Past.Step> settingUp = new ArrayList<>();
        for (Matched each : matching.operations) {
            EarlierSchedule.Placement was = each.placement();
            Past.Step step =
                    new Past.Step(was.job(), each.machine(), was.setupStart().orElse(Fuzzy.ZERO), was.start());
            if (isPast.test(was.start())) {
                started.add(step);
            } else if (was.setupStart().filter(isPast).isPresent()) {
                settingUp.add(step);
            }
        }
        return new Past(now, started, settingUp);
    }
}
