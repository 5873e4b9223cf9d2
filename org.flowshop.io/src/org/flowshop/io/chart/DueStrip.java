package org.flowshop.io.chart;

import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.flowshop.io.chart.Gantt.Rows;
import org.flowshop.io.chart.GanttLegend.Entry;
import org.flowshop.io.chart.Shape.Anchor;

/** The due dates, in a strip above the machines. Those that lie too close to tell apart are counted. */
record DueStrip(GanttChart chart, GanttLayout layout) {
    static final double HEIGHT = 18;

    /** A group leaves room for its count. */
    private static final double GROUP_WIDTH = 34;

    private static final double REACH = 8;
    private static final int MOST_LISTED = 12;

    static boolean isIn(GanttChart chart) {
        return chart.rows() == Rows.MACHINES && chart.gantt().marks().contains(Entry.DUE);
    }

    private double pixel(int job) {
        return layout.x()
                .pixel(chart.gantt().shop().jobs().get(job).due().orElseThrow().doubleValue());
    }

    /** The jobs whose dates are in view, under the pixel of the first of each group. */
    private NavigableMap<Double, List<Integer>> groups() {
        NavigableMap<Double, List<Integer>> groups = new TreeMap<>();
        for (int job : chart.gantt().byDueDate()) {
            double left = pixel(job);
            if (left >= layout.x().start() && left <= layout.x().end()) {
                boolean joins = !groups.isEmpty() && left < groups.lastKey() + GROUP_WIDTH;
                groups.computeIfAbsent(joins ? groups.lastKey() : left, key -> new ArrayList<>())
                        .add(job);
            }
        }
        return groups;
    }

    void draw(Sketch sketch, Frame frame) {
        Gantt gantt = chart.gantt();
        Palette palette = frame.palette();
        double y = layout.y().start() - HEIGHT / 2 - 1;
        NavigableMap<Double, List<Integer>> groups = groups();
        groups.forEach((left, jobs) -> {
            long late = jobs.stream().filter(gantt::isLate).count();
            Colour colour = late > 0 ? palette.late() : palette.text();
            sketch.marker(3, left, y, 4, colour);
            double room = left - Objects.requireNonNullElse(groups.lowerKey(left), 0.0) - 13;
            String name = jobs.size() > 1
                    ? ""
                    : gantt.jobNames()
                            .fitted(gantt.shop().jobs().get(jobs.get(0)).name(), room, Sketch.SMALL_FONT);
            String label = Stream.of(
                            name, jobs.size() + " due" + (late > 0 ? ", " + late + " late" : ""), jobs.size() + " due")
                    .filter(text -> !text.isEmpty() && Sketch.width(text, Sketch.SMALL_FONT) <= room)
                    .findFirst()
                    .orElse("×" + jobs.size());
            // To the left lies the day at whose end they are due.
            sketch.text(left - 7, y, label, Anchor.END, colour, Sketch.SMALL_FONT, false);
        });
    }

    Optional<Hit> hit(double x) {
        return Optional.ofNullable(groups().ceilingEntry(x - REACH))
                .filter(group -> x > group.getKey() - GROUP_WIDTH)
                .map(group -> {
                    List<Integer> jobs = group.getValue();
                    String more = jobs.size() > MOST_LISTED ? "\nand " + (jobs.size() - MOST_LISTED) + " more" : "";
                    return new Hit.OnDates(jobs.stream()
                                    .limit(MOST_LISTED)
                                    .map(job -> GanttTips.due(chart.gantt(), job))
                                    .collect(Collectors.joining("\n"))
                            + more);
                });
    }
}
