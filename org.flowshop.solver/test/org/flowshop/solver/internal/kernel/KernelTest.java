package org.flowshop.solver.internal.kernel;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.flowshop.solver.Shop;
import org.flowshop.solver.internal.model.Instance;
import org.flowshop.solver.internal.model.Orders;
import org.flowshop.solver.internal.model.Queues;
import org.flowshop.solver.internal.model.Timetable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Holds the kernels of the beam to the plain timetable, up to the top of the 16-bit range. */
class KernelTest {
    private static Timetable timetable(int[][] times, int[] order) {
        Instance instance = new Instance(Shop.of("Kernel", times));
        return new Timetable(instance, instance.expected).fill(Queues.of(order), order.length);
    }

    private static int[][] times(Random random, int jobs, int machines) {
        int longest = random.nextBoolean() ? 20 : 2 * 50_000 / (jobs + 3 * machines + 6);
        return Stream.generate(() -> random.ints(machines, 1, longest).toArray())
                .limit(jobs)
                .toArray(int[][]::new);
    }

    private static int[] flat(int[][] times) {
        return Stream.of(times).flatMapToInt(IntStream::of).toArray();
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void columnsPriceEveryChildOfAPrefix(boolean vectors) {
        for (int seed = 0; seed < 30; seed++) {
            Random random = new Random(seed);
            int jobs = 3 + random.nextInt(70);
            int machines = 1 + random.nextInt(6);
            int[][] times = times(random, jobs, machines);
            int placed = 1 + random.nextInt(jobs - 1);
            int[] open = IntStream.range(placed, jobs).toArray();
            Columns columns = vectors ? new VectorColumns(machines, jobs) : new LoopColumns(machines, jobs);
            columns.load(flat(times), new int[jobs], open, open.length);
            assertChildren(columns, times, placed, true);
            int[][] mirrored = Stream.of(times)
                    .map(row -> IntStream.range(0, machines)
                            .map(k -> row[machines - 1 - k])
                            .toArray())
                    .toArray(int[][]::new);
            assertChildren(columns, mirrored, placed, false);
        }
    }

    /** A suffix is a prefix of the shop with its machines reversed. */
    private static void assertChildren(Columns columns, int[][] times, int placed, boolean front) {
        int machines = times[0].length;
        Timetable table = timetable(times, Orders.identity(placed));
        int[] node = new int[4 * machines + 1];
        float[] free = new float[machines];
        float[] work = new float[machines];
        int[] rest = new int[machines];
        for (int k = 0; k < machines; k++) {
            for (int job = 0; job < times.length; job++) {
                work[k] += job < placed ? times[job][k] : 0;
                rest[k] += job < placed ? 0 : times[job][k];
            }
            free[k] = table.end(placed - 1, k);
            node[(front ? Columns.FRONT : Columns.BACK) * machines + (front ? k : machines - 1 - k)] = (int) free[k];
            node[Columns.REST * machines + (front ? k : machines - 1 - k)] = rest[k];
        }
        columns.bound(node, 0);
        for (int job = placed; job < times.length; job++) {
            int[] order = Orders.identity(placed + 1);
            order[placed] = job;
            table.fill(Queues.of(order), order.length);
            long bound = 0;
            float busy = 0;
            float idle = 0;
            for (int k = 0; k < machines; k++) {
                bound = Math.max(bound, table.start(job, k) + rest[k]);
                busy += (work[k] + times[job][k]) / table.end(job, k);
                idle += work[k] * (table.start(job, k) - free[k]);
            }
            assertThat((long) (front ? columns.frontBound(job - placed) : columns.backBound(job - placed)))
                    .isEqualTo(bound);
            columns.busyShare(free, work, front);
            assertThat(columns.sum[job - placed]).isEqualTo(busy);
            if (front) {
                columns.advance(free, work);
                assertThat(columns.end[job - placed]).isEqualTo((float) table.end[job]);
                assertThat(columns.sum[job - placed]).isEqualTo(idle);
            }
        }
    }
}
