package org.flowshop.io.write;

import java.math.BigDecimal;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.flowshop.io.ShopTimes;
import org.flowshop.solver.Job;
import org.flowshop.solver.Operation;
import org.flowshop.solver.Result;
import org.flowshop.solver.Shop;
import org.flowshop.solver.Solution;

/** A row for each operation, for programs. Scripts rely on its columns: add at the end only. */
final class OperationListing {
    private record Line(Operation operation, Solution solution, int number, List<BigDecimal> idle) {}

    private final Result result;
    private final Shop shop;

    OperationListing(Result result) {
        this.result = result;
        shop = result.shop();
    }

    /** Of the first so many solutions. */
    Listing of(int solutions) {
        ListingColumns<Line> columns = columns();
        // Not flatMap, whose iterator would hold all rows of a solution at once.
        return new Listing("Operations", columns.titles(), () -> new Iterator<List<Field>>() {
            private int done;
            private Iterator<Operation> pending = Collections.emptyIterator();
            private List<BigDecimal> idle = List.of();

            @Override
            public boolean hasNext() {
                return pending.hasNext() || done < solutions;
            }

            @Override
            public List<Field> next() {
                if (!pending.hasNext()) {
                    pending = result.solutions().get(done).operations().iterator();
                    idle = result.solutions().get(done++).idle();
                }
                return columns.row(new Line(pending.next(), result.solutions().get(done - 1), done, idle));
            }
        });
    }

    private Job job(Line line) {
        return shop.jobs().get(line.operation.job());
    }

    private ListingColumns<Line> columns() {
        ListingColumns<Line> columns = new ListingColumns<Line>()
                .add("job", line -> Field.of(job(line).name()))
                .add(
                        "machine",
                        line -> Field.of(
                                shop.machines().get(line.operation.machine()).name()))
                .add("start", line -> Field.of(line.operation.start()))
                .add("end", line -> Field.of(line.operation.end()))
                .add(
                        "time",
                        line -> Field.of(shop.duration(line.operation.job(), line.operation.machine())
                                .orElseThrow()))
                .add(
                        "setup_start",
                        line -> line.operation.hasSetup() ? Field.of(line.operation.setupStart()) : Field.EMPTY)
                .add("setup_end", line -> line.operation.hasSetup() ? Field.of(line.operation.setupEnd()) : Field.EMPTY)
                .add("leave", line -> Field.of(line.operation.leave()))
                .add("release", line -> Field.of(job(line).release()))
                .add("due", line -> job(line).due().map(Field::of).orElse(Field.EMPTY))
                .add("job_end", line -> Field.of(line.solution.end(line.operation.job())))
                .add("lateness", line -> line.solution
                        .lateness(line.operation.job())
                        .map(Field::of)
                        .orElse(Field.EMPTY))
                .add("machine_idle", line -> Field.of(line.idle.get(line.operation.machine())))
                .add("solution", line -> Field.of(line.number));
        ShopTimes times = new ShopTimes(shop);
        if (!shop.hasParallelMachines()
                && !times.hasDates()
                && shop.jobs().stream().allMatch(job -> job.notes().isEmpty())) {
            return columns;
        }
        UnaryOperator<Function<Line, Field>> dated = field -> times.hasDates() ? field : line -> Field.EMPTY;
        return columns.add(
                        "stage",
                        line -> Field.of(shop.stages()
                                .get(shop.stageOf(line.operation.machine()))
                                .name()))
                .add(
                        "starts_at",
                        dated.apply(line ->
                                Field.iso(times.startAt(line.operation.start().expected()))))
                .add(
                        "ends_at",
                        dated.apply(line -> Field.iso(times.endAt(
                                line.operation.start().expected(),
                                line.operation.end().expected()))))
                .add(
                        "job_ends_at",
                        dated.apply(line -> Field.iso(times.endAt(
                                line.solution.end(line.operation.job()).expected()))))
                .add("due_at", dated.apply(line -> times.dueAt(job(line))
                        .map(Field::iso)
                        .orElse(Field.EMPTY)))
                .addNotes(shop, ResultListings.MOST_NOTES, this::job);
    }
}
