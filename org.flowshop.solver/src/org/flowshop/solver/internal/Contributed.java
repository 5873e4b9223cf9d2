package org.flowshop.solver.internal;

import java.util.Arrays;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.flowshop.solver.Algorithm;
import org.flowshop.solver.Run;
import org.flowshop.solver.Search;
import org.flowshop.solver.Shop;
import org.flowshop.solver.internal.score.Task;
import org.flowshop.solver.internal.search.Context;

/** Runs an algorithm of another bundle or jar, which sees the context through the public API. */
record Contributed(Algorithm algorithm, Shop shop, Run run) {
    void run(Context context) {
        Task task = context.task;
        int[] inTask = new int[shop.jobs().size()];
        Arrays.fill(inTask, -1);
        IntStream.range(0, task.size).forEach(job -> inTask[task.shopJob(job)] = job);
        algorithm.search(new Search() {
            @Override
            public Shop shop() {
                return shop;
            }

            @Override
            public Run run() {
                return run;
            }

            @Override
            public int[] jobs() {
                return IntStream.range(0, task.size).map(task::shopJob).toArray();
            }

            @Override
            public RandomGenerator random() {
                return context.random;
            }

            @Override
            public double offer(int[] order) {
                int[] known = IntStream.of(order)
                        .map(job -> job >= 0 && job < inTask.length ? inTask[job] : -1)
                        .filter(job -> job >= 0)
                        .distinct()
                        .toArray();
                if (order.length != task.size || known.length != task.size) {
                    throw new IllegalArgumentException(
                            run.algorithm() + " offered an order that does not list each job once");
                }
                return context.offer(known).score();
            }

            @Override
            public boolean step() {
                context.count(1);
                return context.goesOn();
            }
        });
    }
}
