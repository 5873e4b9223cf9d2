package org.flowshop.io.read.research;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.flowshop.io.InputException;
import org.flowshop.io.read.cell.Cell;
import org.flowshop.io.read.options.Role;
import org.flowshop.io.read.report.Findings;
import org.flowshop.io.read.shop.Amounts;
import org.flowshop.io.read.shop.SetupSheet;
import org.flowshop.io.read.shop.Stages;
import org.flowshop.solver.Fuzzy;
import org.flowshop.solver.Job;
import org.flowshop.solver.Setup;
import org.flowshop.solver.Shop;
import org.flowshop.solver.Stage;

/** The cells of a research file, sorted by what they are. */
final class ShopCells {
    private final List<List<Cell>> times;
    private final Map<Role, List<Cell>> attributes = new EnumMap<>(Role.class);
    private List<List<List<Cell>>> setups = List.of();
    private List<Cell> stageSizes = List.of();
    private List<String> machineNames = List.of();

    /** The times are by job, and then by machine. */
    ShopCells(List<List<Cell>> times) {
        this.times = times;
    }

    static <T> List<List<T>> chunks(List<T> all, int size) {
        return IntStream.range(0, all.size() / size)
                .mapToObj(i -> all.subList(i * size, (i + 1) * size))
                .toList();
    }

    static <T> List<List<T>> transposed(List<List<T>> rows) {
        return IntStream.range(0, rows.get(0).size())
                .mapToObj(i -> rows.stream().map(row -> row.get(i)).toList())
                .toList();
    }

    /** With a cell for each job. */
    ShopCells with(Role role, List<Cell> cells) {
        attributes.put(role, cells);
        return this;
    }

    /** For each machine, a matrix from a row's job to a column's. */
    ShopCells withSetups(List<List<List<Cell>>> matrices) {
        setups = matrices;
        return this;
    }

    ShopCells withStageSizes(List<Cell> sizes) {
        stageSizes = sizes;
        return this;
    }

    ShopCells withMachineNames(List<String> names) {
        machineNames = names;
        return this;
    }

    /** Whether most of some numbers, one for each job, leave it time for its work, as due dates do. */
    boolean leaveTime(List<Cell> numbers) {
        IntPredicate leaves = job -> numbers.get(job).magnitude()
                >= times.get(job).stream().mapToDouble(Cell::magnitude).sum();
        return 2 * IntStream.range(0, times.size()).filter(leaves).count() > times.size();
    }

    Shop shop(String name, Amounts amounts, Findings findings) throws InputException {
        Cell start = times.get(0).get(0);
        int machineCount = times.get(0).size();
        findings.requireSize(start, times.size(), machineCount);
        SetupSheet.requireFew((long) setups.size() * times.size() * times.size(), start, findings);
        times.forEach(cells -> cells.forEach(cell -> amounts.observeTime(cell, Optional.empty())));
        attributes.forEach((role, cells) ->
                cells.stream().filter(cell -> role != Role.NAME).forEach(amounts::observeNumber));
        amounts.settleUnit();
        List<Job> jobs = IntStream.range(0, times.size())
                .mapToObj(job -> job(job, amounts))
                .toList();
        List<Stage> stages = new ArrayList<>();
        for (int k = 0; k < machineCount; k++) {
            Stage stage = Stages.counted(
                    machineNames.isEmpty() ? "M" + (k + 1) : machineNames.get(k),
                    stageSizes.isEmpty() ? Cell.START : stageSizes.get(k),
                    findings);
            List<Setup> own = setups.isEmpty() ? List.of() : setups(setups.get(k), jobs, amounts);
            SetupSheet.requireFew((long) own.size() * stage.machines().size(), start, findings);
            stages.add(findings.build(
                    start,
                    () -> stage.withMachines(stage.machines().stream()
                            .map(machine -> machine.withSetups(own))
                            .toList())));
        }
        return amounts.shop(name, stages, jobs, start);
    }

    private Job job(int index, Amounts amounts) {
        List<Cell> cells = times.get(index);
        String name = given(Role.NAME, index).map(Cell::text).orElse("J" + (index + 1));
        List<Optional<Fuzzy>> own = cells.stream()
                .map(cell -> amounts.operation(cell, Optional.empty()))
                .toList();
        Job job = amounts.job(name, own, cells.get(0));
        job = given(Role.DUE, index)
                .map(cell -> amounts.date(cell, Optional.empty()))
                .map(job::withDue)
                .orElse(job);
        job = given(Role.RELEASE, index)
                .map(cell -> amounts.date(cell, Optional.empty()))
                .map(job::withRelease)
                .orElse(job);
        return given(Role.WEIGHT, index)
                .map(amounts::number)
                .map(job::withWeight)
                .orElse(job);
    }

    /** Research files write -1 for none. */
    private Optional<Cell> given(Role role, int job) {
        return Optional.ofNullable(attributes.get(role))
                .map(cells -> cells.get(job))
                .filter(cell -> cell.isGiven() && !cell.text().equals("-1"));
    }

    private static List<Setup> setups(List<List<Cell>> matrix, List<Job> jobs, Amounts amounts) {
        List<Optional<String>> names =
                jobs.stream().map(job -> Optional.of(job.name())).toList();
        List<Setup> setups = new ArrayList<>();
        for (int from = 0; from < jobs.size(); from++) {
            for (int to = 0; to < jobs.size(); to++) {
                if (from != to) {
                    setups.add(new Setup(
                            names.get(from),
                            names.get(to),
                            amounts.operation(matrix.get(from).get(to), Optional.empty())
                                    .orElse(Fuzzy.ZERO)));
                }
            }
        }
        return setups;
    }
}
