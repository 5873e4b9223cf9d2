package org.flowshop.dsl.ui.tests;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.flowshop.dsl.file.ShopText;
import org.flowshop.dsl.ui.base.Ids;
import org.flowshop.dsl.ui.widgets.ChartCanvas;
import org.flowshop.io.chart.GanttChart;
import org.flowshop.solver.Job;
import org.flowshop.solver.Machine;
import org.flowshop.solver.Shop;
import org.junit.jupiter.api.Test;

/** Measures how long the UI thread is held on a shop of 800 x 60. It is no test: docs/ide.md has its command. */
class TypingBenchmark extends Workbench {
    private static final String TYPED = "job Extra [12, 34, 56] due 78 // a note";
    private static final int ROUNDS = 5;

    private static final ThreadMXBean THREADS = ManagementFactory.getThreadMXBean();

    private final List<Double> stalls = new ArrayList<>();
    private final List<Double> work = new ArrayList<>();

    @Test
    void typeAndZoom() throws Exception {
        zoom(type("times in a row", ShopText.of(shop())));
    }

    @Test
    void typeAmongNamedTimes() throws Exception {
        Shop shop = shop();
        List<String> machines = shop.machines().stream().map(Machine::name).toList();
        StringBuilder text = new StringBuilder("machines " + String.join(", ", machines) + "\n");
        for (Job job : shop.jobs()) {
            text.append(IntStream.range(0, machines.size())
                    .mapToObj(k -> machines.get(k) + ": " + job.duration(k))
                    .collect(Collectors.joining(", ", "job " + job.name() + " [", "]\n")));
        }
        type("times by machine name", text.toString());
    }

    private static Shop shop() {
        Random random = new Random(1);
        return Shop.of(
                "Large",
                Stream.generate(() -> random.ints(60, 1, 100).toArray())
                        .limit(800)
                        .toArray(int[][]::new));
    }

    private Editor type(String form, String text) throws Exception {
        Editor editor = open(text + "\nrun Quick { algorithm neh }\n");
        IFile file = project.getFile("line.fshop");
        editor.awaitLink("Run");
        pump(3000);
        stalls.clear();
        work.clear();
        List<Double> lags = new ArrayList<>();
        StyledText widget = editor.viewer().getTextWidget();
        for (int round = 0; round < ROUNDS; round++) {
            int start = editor.document().getLineOffset(100 + 150 * round);
            editor.document().replace(start, 0, "\n");
            editor.caret(start);
            for (char typed : TYPED.toCharArray()) {
                pump(round % 2 == 0 ? 80 : 300);
                timed(() -> key(widget, typed));
            }
            lags.add(until(() -> problems(file).stream().anyMatch(problem -> problem.contains("has 3 times"))));
            editor.document().replace(start, TYPED.length() + 1, "");
            lags.add(until(() -> problems(file).isEmpty()));
        }
        report("UI thread held while typing, " + form, stalls);
        report("  its own CPU time", work);
        report("markers after the last key", lags);
        return editor;
    }

    private void zoom(Editor editor) throws Exception {
        editor.click("Run");
        Screen.awaitResults(1);
        Screen.chart(Ids.SCHEDULE, GanttChart.class, any -> true);
        ChartCanvas canvas = Screen.canvas(Ids.SCHEDULE);
        pump(1000);
        stalls.clear();
        work.clear();
        for (int step = 0; step < 25; step++) {
            timed(() -> Screen.mouse(canvas, SWT.MouseVerticalWheel, new Point(400, 100)));
            pump(100);
        }
        report("UI thread held while zooming into 48,000 operations", stalls);
        report("  its own CPU time", work);
    }

    private static void key(StyledText widget, char typed) {
        Event event = new Event();
        event.character = typed;
        event.keyCode = typed;
        widget.notifyListeners(SWT.KeyDown, event);
    }

    private double until(Callable<Boolean> condition) throws Exception {
        long start = System.nanoTime();
        while (!condition.call()) {
            assertTrue(System.nanoTime() - start < TimeUnit.MINUTES.toNanos(1), "No marker followed");
            pump(5);
        }
        return (System.nanoTime() - start) / 1e6;
    }

    private void pump(long millis) throws InterruptedException {
        long end = System.nanoTime() + millis * 1_000_000;
        AtomicBoolean busy = new AtomicBoolean();
        while (System.nanoTime() < end) {
            timed(() -> busy.set(Display.getCurrent().readAndDispatch()));
            Thread.sleep(busy.get() ? 0 : 1);
        }
    }

    /** Turns of the event loop with nothing to do would drown the figures, so those under a millisecond are left out. */
    private void timed(Runnable turn) {
        long cpu = THREADS.getCurrentThreadCpuTime();
        long start = System.nanoTime();
        turn.run();
        double millis = (System.nanoTime() - start) / 1e6;
        if (millis >= 1) {
            stalls.add(millis);
            work.add((THREADS.getCurrentThreadCpuTime() - cpu) / 1e6);
        }
    }

    private static void report(String what, List<Double> millis) {
        List<Double> sorted = millis.stream().sorted().toList();
        int count = sorted.size();
        System.out.printf(
                Locale.ROOT,
                "BENCHMARK %s: median %.0f ms, 99th percentile %.0f ms, longest %.0f ms (%d samples)%n",
                what,
                sorted.get(count / 2),
                sorted.get(count * 99 / 100),
                sorted.get(count - 1),
                count);
    }
}
