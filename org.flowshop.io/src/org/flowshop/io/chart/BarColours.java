package org.flowshop.io.chart;

import java.util.LinkedHashMap;
import java.util.Map;
import org.flowshop.solver.Job;

/** The colours of a Gantt chart's bars, and what they stand for. */
record BarColours(GanttChart chart, Palette palette) {
    // Blue and orange stay apart for colour-blind readers.
    private static final int ON_TIME = 0;
    private static final int LATE = 1;

    Colour of(Gantt.Bar bar) {
        Gantt gantt = chart.gantt();
        Job job = gantt.shop().jobs().get(bar.job());
        return switch (chart.colouring()) {
            case JOB ->
                palette.bar(
                        chart.rows() == Gantt.Rows.MACHINES
                                ? bar.job()
                                : gantt.shop().stageOf(bar.machine()));
            case FAMILY ->
                job.family().map(gantt.families()::get).map(palette::bar).orElse(plain());
            case LATENESS -> job.due().isEmpty() ? plain() : palette.bar(gantt.isLate(bar.job()) ? LATE : ON_TIME);
        };
    }

    /** Paul Tol's grey for what has no class. */
    private static Colour plain() {
        return Colour.of(0xDDDDDD);
    }

    /** None where a colour only tells neighbours apart. */
    Map<String, Colour> keys() {
        Map<String, Colour> keys = new LinkedHashMap<>();
        if (chart.colouring() == Gantt.Colouring.FAMILY) {
            chart.gantt().families().forEach((family, number) -> keys.put(family, palette.bar(number)));
        } else if (chart.colouring() == Gantt.Colouring.LATENESS) {
            keys.put("on time", palette.bar(ON_TIME));
            keys.put("late", palette.bar(LATE));
        }
        return keys;
    }
}
