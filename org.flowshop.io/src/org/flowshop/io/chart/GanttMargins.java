package org.flowshop.io.chart;

import java.util.Set;
import org.flowshop.io.Figures;
import org.flowshop.io.chart.Gantt.Rows;
import org.flowshop.io.chart.GanttLegend.Entry;
import org.flowshop.io.chart.Shape.Anchor;

/** The names, notes, axis and legend of a Gantt chart. They are painted over whatever reaches beyond the plot. */
record GanttMargins(GanttChart chart, Frame frame, GanttLayout layout) {
    void draw(Sketch sketch) {
        Gantt gantt = chart.gantt();
        Palette palette = frame.palette();
        Scale x = layout.x();
        double top = layout.y().start();
        double bottom = layout.y().end();
        sketch.box(0, 0, x.start() - 1, frame.height(), palette.background());
        sketch.box(x.end() + 1, 0, frame.width() - x.end(), frame.height(), palette.background());
        sketch.box(0, 0, frame.width(), top - 3, palette.background());
        sketch.box(0, bottom, frame.width(), frame.height() - bottom, palette.background());
        for (int row : layout.rows(Sketch.FONT + 1)) {
            double y = layout.middle(row);
            if (y >= top && y <= bottom) {
                String name =
                        Sketch.fitted(gantt.name(chart.rows(), row), x.start() - 2 * GanttLayout.GAP, Sketch.FONT);
                sketch.text(x.start() - GanttLayout.GAP, y, name, Anchor.END, palette.text(), Sketch.FONT, false);
                if (layout.hasNotes()) {
                    String note =
                            Sketch.fitted(note(row), frame.width() - x.end() - GanttLayout.GAP, Sketch.SMALL_FONT);
                    sketch.caption(x.end() + GanttLayout.GAP, y, note, Anchor.START);
                }
            }
        }
        sketch.axis(x, bottom, Charts.timeAxis("time", gantt.shop().unit()));
        Set<Entry> entries = gantt.marks();
        if (chart.showsCritical()) {
            entries.add(Entry.CRITICAL);
        }
        if (chart.rows() == Rows.JOBS) {
            entries.remove(Entry.BUSY);
        } else if (chart.showsIdle()) {
            entries.add(Entry.IDLE);
        }
        new GanttLegend(sketch, palette).draw(entries, x.start(), frame.width());
    }

    private String note(int row) {
        Gantt gantt = chart.gantt();
        if (chart.rows() == Rows.MACHINES) {
            return Math.round(100 * gantt.utilisation(row)) + "% used, idle " + Figures.rounded(gantt.idle(row), 1);
        }
        int job = gantt.row(Rows.JOBS, row).get(0).job();
        return gantt.solution()
                .lateness(job)
                .filter(time -> gantt.isLate(job))
                .map(time -> "late by " + Figures.rounded(time.expected(), 2))
                .orElse("");
    }
}
