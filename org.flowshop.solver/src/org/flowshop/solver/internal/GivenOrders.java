package org.flowshop.solver.internal;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.flowshop.solver.Flow;
import org.flowshop.solver.Job;
import org.flowshop.solver.Schedule;
import org.flowshop.solver.Shop;

/** Checks the orders of a schedule that a user gave. */
final class GivenOrders {
    private GivenOrders() {}

    /** One order of all jobs, or one per machine with the jobs that skip it added at the end. */
    static int[][] of(Shop shop, Schedule schedule) {
        int count = schedule.orders().size();
        if (schedule.isPerMachine() && shop.flow() != Flow.PASSING) {
            throw new IllegalArgumentException("only under 'flow passing' may each machine have its own order");
        }
        if (schedule.isPerMachine() && count != shop.machines().size()) {
            throw new IllegalArgumentException("the schedule has " + count + " orders, but the shop has "
                    + shop.machines().size() + " machines");
        }
        return IntStream.range(0, count)
                .mapToObj(k -> complete(shop, schedule, k))
                .toArray(int[][]::new);
    }

    private static int[] complete(Shop shop, Schedule schedule, int machine) {
        List<Job> jobs = shop.jobs();
        String order = schedule.isPerMachine()
                ? "the order of machine " + shop.machines().get(machine).name()
                : "the order";
        Set<Integer> listed = new LinkedHashSet<>();
        for (int job : schedule.order(machine)) {
            if (job < 0 || job >= jobs.size()) {
                throw new IllegalArgumentException(
                        order + " has job number " + job + ", but jobs go from 0 to " + (jobs.size() - 1));
            }
            if (!listed.add(job)) {
                throw new IllegalArgumentException(
                        order + " has job " + jobs.get(job).name() + " twice; list each job once");
            }
        }
        for (int job = 0; job < jobs.size(); job++) {
            if (listed.add(job) && (!schedule.isPerMachine() || jobs.get(job).visits(machine))) {
                throw new IllegalArgumentException(
                        order + " lacks job " + jobs.get(job).name() + "; list each job once");
            }
        }
        return listed.stream().mapToInt(job -> job).toArray();
    }
}
