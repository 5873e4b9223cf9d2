package org.flowshop.solver;

import java.math.BigDecimal;
import java.util.List;

/** What a pass over all numbers of a shop finds. The pass makes sure that no sum overflows a scaled {@code long}. */
record ShopTotals(boolean fuzzy, BigDecimal height, int decimals) {
    static ShopTotals of(List<Machine> machines, List<Job> jobs) {
        Total times = new Total();
        Total volumes = new Total();
        Total weights = new Total();
        BigDecimal lastDate = BigDecimal.ZERO;
        for (Job job : jobs) {
            for (int k = 0; k < machines.size(); k++) {
                times.add(times.note(job.duration(k)));
                job.times().get(k).ifPresent(times::note);
                volumes.add(job.volume(k));
            }
            weights.add(job.weight());
            lastDate = lastDate.max(times.note(job.release()))
                    .max(times.note(job.due().orElse(BigDecimal.ZERO)));
        }
        for (Machine machine : machines) {
            BigDecimal longest = BigDecimal.ZERO;
            for (Setup setup : machine.setups()) {
                longest = longest.max(times.note(setup.time()));
            }
            times.add(longest.multiply(BigDecimal.valueOf(jobs.size())));
            lastDate = lastDate.max(times.note(machine.ready()));
        }
        times.add(lastDate);
        times.requireFit("times");
        volumes.requireFit("volumes");
        weights.requireFit("weights");
        return new ShopTotals(times.fuzzy, times.height, times.decimals);
    }

    private static final class Total {
        private BigDecimal sum = BigDecimal.ZERO;
        private BigDecimal height = BigDecimal.ONE;
        private int decimals;
        private boolean fuzzy;

        BigDecimal note(Fuzzy value) {
            if (!value.isCrisp()) {
                fuzzy = true;
                height = height.min(value.height());
                value.points().forEach(this::note);
            }
            return note(value.d());
        }

        BigDecimal note(BigDecimal value) {
            decimals = Math.max(decimals, value.scale());
            return value;
        }

        void add(BigDecimal value) {
            sum = sum.add(note(value));
        }

        void requireFit(String what) {
            if (sum.compareTo(BigDecimal.TEN.pow(Limits.TOTAL_DIGITS - decimals)) >= 0) {
                throw new IllegalArgumentException("the shop's " + what + " add up to more than " + Limits.TOTAL_DIGITS
                        + " digits, decimals included; round them or use a larger unit");
            }
        }
    }
}
