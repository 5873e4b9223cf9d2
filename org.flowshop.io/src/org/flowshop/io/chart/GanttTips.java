package org.flowshop.io.chart;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.flowshop.io.Figures;
import org.flowshop.io.PlainText;
import org.flowshop.solver.Job;
import org.flowshop.solver.Operation;
import org.flowshop.solver.Shop;

/** The tooltips of a Gantt chart. */
final class GanttTips {
    private GanttTips() {}

    static String operation(Gantt gantt, Operation operation) {
        Shop shop = gantt.shop();
        Job job = shop.jobs().get(operation.job());
        List<String> lines = new ArrayList<>();
        lines.add(job.name() + " on " + shop.machines().get(operation.machine()).name());
        lines.add("from " + operation.start() + " to " + operation.end());
        lines.add("takes "
                + (shop.duration(operation.job(), operation.machine()).orElseThrow() + " " + shop.unit()).strip());
        if (operation.hasSetup()) {
            lines.add("setup from " + operation.setupStart() + " to " + operation.setupEnd());
        }
        if (operation.isBlocked()) {
            lines.add("blocked until " + operation.leave());
        }
        if (operation.critical()) {
            lines.add("on the critical path");
        }
        return withDates(gantt, operation.job(), lines);
    }

    static String job(Gantt gantt, int job) {
        String name = gantt.shop().jobs().get(job).name();
        return withDates(
                gantt, job, new ArrayList<>(List.of(name + ", number " + (gantt.position(job) + 1) + " in the order")));
    }

    static String machine(Gantt gantt, int machine) {
        return PlainText.of(gantt.shop().machines().get(machine).name())
                + "\nworks " + Figures.percent(gantt.utilisation(machine)) + " of the makespan\nidle for "
                + gantt.idle(machine).toPlainString() + " between its first start and last end";
    }

    private static String withDates(Gantt gantt, int index, List<String> lines) {
        Job job = gantt.shop().jobs().get(index);
        if (job.release().signum() > 0) {
            lines.add("released at " + job.release().toPlainString());
        }
        lines.add("the job ends at " + gantt.solution().end(index));
        job.due().ifPresent(due -> lines.add("due at " + due.toPlainString()));
        if (gantt.isLate(index)) {
            gantt.solution().lateness(index).ifPresent(time -> lines.add("late by " + time));
        }
        return lines.stream().map(PlainText::of).collect(Collectors.joining("\n"));
    }
}
