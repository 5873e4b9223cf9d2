package org.flowshop.solver.internal.insert;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.flowshop.solver.Flow;
import org.flowshop.solver.Objective;
import org.flowshop.solver.internal.kernel.Kernels;
import org.flowshop.solver.internal.kernel.Scan;
import org.flowshop.solver.internal.kernel.SetupScan;
import org.flowshop.solver.internal.kernel.TextbookScan;
import org.flowshop.solver.internal.kernel.VectorKernel;
import org.flowshop.solver.internal.model.Instance;
import org.flowshop.solver.internal.score.Core;
import org.flowshop.solver.internal.score.Prefix;
import org.flowshop.solver.internal.score.Scorer;
import org.flowshop.solver.internal.score.Task;
import org.flowshop.solver.internal.search.Dice;
import org.jspecify.annotations.Nullable;

/** An inserter for the makespan whose descent can ask a {@link Scan} which of many jobs has the best move. */
abstract class ScanningInserter extends Inserter {
    /** The scans keep 64 bytes an operation, and gain nothing once that leaves the caches. */
    private static final int MOST_OPERATIONS = 120_000;

    private static final int MOST_SETUPS = 1 << 20;

    /** What one unit of the makespan scores. */
    final double unit;

    private final Optional<VectorKernel> kernel;
    private final Scorer scorer;
    private final long longestMove;
    private @Nullable Scan scan;

    ScanningInserter(Task task, BooleanSupplier stopped) {
        super(task, stopped);
        unit = formula.factor(Objective.MAKESPAN);
        kernel = kernelFor(task);
        scorer = new Scorer(task);
        longestMove = task.core().longestJob + 3 * task.instance.expected.longestSetup();
    }

    /** The scan that is exact for a task's makespan, if there is one and it is worth its while. */
    static Optional<VectorKernel> kernelFor(Task task) {
        Instance instance = task.instance;
        if (task.size <= Kernels.FEW_JOBS || task.size * task.machines > MOST_OPERATIONS) {
            return Optional.empty();
        }
        if (task.core().exact) {
            return Optional.of(VectorKernel.SCAN);
        }
        boolean onlySetups = !instance.fuzzy
                && !instance.hasSkips
                && !instance.hasReleases()
                && task.core().divisor == 1
                && (instance.flow == Flow.PERMUTATION || instance.flow == Flow.PASSING);
        boolean rising = Arrays.equals(
                new Prefix(task).free[0],
                IntStream.of(task.core().start).asLongStream().toArray());
        return Optional.of(VectorKernel.SETUP_SCAN)
                .filter(any -> onlySetups && rising && (long) task.size * task.size * task.machines <= MOST_SETUPS);
    }

    /** The scan of {@link #kernelFor}. */
    static Scan scanFor(Task task) {
        Core core = task.core();
        if (core.exact) {
            return new TextbookScan(core.time, core.start);
        }
        int[] family = task.instance.changeovers.family;
        int[] firstFamily = new Prefix(task).family;
        int[] setups = new int[(core.jobs + 1) * (core.jobs + 1) * core.machines];
        Arrays.setAll(setups, at -> {
            int k = at % core.machines;
            int from = at / core.machines / (core.jobs + 1);
            int to = at / core.machines % (core.jobs + 1);
            return to == core.jobs
                    ? 0
                    : (int) task.instance.expected.setup(
                            k, from == core.jobs ? firstFamily[k] : family[from], family[to]);
        });
        return new SetupScan(core.time, core.start, setups);
    }

    @Override
    public final double descend(int[] order, int size, double known, Dice dice) {
        if (scan == null && kernel.isPresent() && kernel.get().isReady()) {
            scan = scanFor(task);
        }
        Scan vectors = scan;
        if (vectors == null || size < 2) {
            return super.descend(order, size, known, dice);
        }
        long makespan = Math.round((known < Double.POSITIVE_INFINITY ? known : scorer.score(order, size)) / unit);
        if (makespan + longestMove >= Kernels.SHORT_RANGE) {
            return super.descend(order, size, known, dice);
        }
        int blocks = vectors.blocks(size);
        long until = work + LONGEST_DESCENT;
        for (int failed = 0, block = dice.nextInt(blocks);
                failed < blocks && work < until && !stopped.getAsBoolean();
                block = (block + 1) % blocks) {
            vectors.scan(order, size, block);
            work += 100 + 3L * size * task.machines;
            int lane = bestLane(vectors, makespan, dice);
            failed++;
            if (lane >= 0) {
                makespan = vectors.least(lane);
                reinsert(order, size, vectors.position(lane), (makespan + 1) * unit);
                failed = 0;
            }
        }
        return makespan * unit;
    }

    /** A random one of the lanes with the least makespan, if that is below the order's; else -1. */
    private static int bestLane(Scan vectors, long makespan, Dice dice) {
        int best = -1;
        long least = makespan;
        for (int i = 0, lane = dice.nextInt(vectors.lanes());
                i < vectors.lanes();
                i++, lane = lane + 1 & vectors.lanes() - 1) {
            if (vectors.least(lane) < least && vectors.position(lane) >= 0) {
                least = vectors.least(lane);
                best = lane;
            }
        }
        return best;
    }

    @Override
    public final boolean isLinear() {
        return true;
    }
}
