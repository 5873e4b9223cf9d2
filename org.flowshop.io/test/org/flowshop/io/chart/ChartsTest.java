package org.flowshop.io.chart;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.math.BigDecimal;
import java.util.List;
import java.util.OptionalInt;
import java.util.Random;
import java.util.stream.DoubleStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.flowshop.io.Shops;
import org.flowshop.io.chart.Charts.Named;
import org.flowshop.io.chart.Gantt.Rows;
import org.flowshop.io.generate.RandomShops;
import org.flowshop.solver.Objective;
import org.flowshop.solver.Result;
import org.flowshop.solver.Shop;
import org.flowshop.solver.Solution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ChartsTest {
    private static final Frame FRAME = new Frame(1000, 400, Palette.LIGHT);

    private static GanttChart chart(Shop shop, Rows rows) {
        return new Gantt(shop, Shops.inOrder(shop).best()).chart(rows);
    }

    private static List<String> texts(Chart chart) {
        return chart.draw(FRAME).stream()
                .filter(Shape.Text.class::isInstance)
                .map(shape -> ((Shape.Text) shape).text())
                .toList();
    }

    private static String tooltip(GanttChart chart, int row, double time) {
        GanttLayout layout = new GanttLayout(chart, FRAME);
        return chart.hit(FRAME, layout.x().pixel(time), layout.middle(row))
                .orElseThrow()
                .tooltip();
    }

    @Test
    void showsEveryRuleOfTheShop() {
        GanttChart chart = chart(Shops.ruled(), Rows.MACHINES);
        assertThat(texts(chart))
                .contains("Cut", "Paint", "A", "B", "setup", "blocked", "release", "due", "late", "72% used, idle 2");
        assertThat(texts(chart.withRows(Rows.JOBS))).contains("late by 2");
        assertThat(tooltip(chart, 0, 10))
                .contains("B on Cut", "from 4 to 5", "setup from 3 to 4", "blocked until 15", "due at 16", "late by 2");
        assertThat(tooltip(chart, 1, 1)).startsWith("Paint\nworks 72.22%");
    }

    @Test
    void zoomKeepsThePointUnderThePointerAndPanStaysInside() {
        GanttChart chart = chart(Shops.ruled(), Rows.MACHINES);
        GanttChart zoomed = chart.zoom(FRAME, 400, 4);
        assertThat(zoomed.timeAt(FRAME, 400)).isCloseTo(chart.timeAt(FRAME, 400), within(1e-9));
        assertThat(zoomed.pan(FRAME, 50, 0).timeAt(FRAME, 450)).isCloseTo(chart.timeAt(FRAME, 400), within(1e-9));
        assertThat(zoomed.pan(FRAME, 1e6, 1e6).viewport().from()).isZero();
        assertThat(zoomed.zoom(FRAME, 0, 0.01).isZoomed()).isFalse();
    }

    @ParameterizedTest
    @EnumSource(Rows.class)
    void theNumberOfShapesIsBoundedAtEveryZoom(Rows rows) {
        GanttChart chart = chart(RandomShops.crisp("large", 800, 60, 1, 99, 7), rows)
                .withCritical(true)
                .withHighlighted(OptionalInt.of(400));
        for (int step = 0; step < 12; step++) {
            assertThat(chart.draw(FRAME).size()).isBetween(20, 12_000);
            chart = chart.zoom(FRAME, 500, 2);
        }
    }

    @Property(seed = "1", tries = 60)
    void anyChartFitsAnyFrame(@ForAll long seed) {
        Random random = new Random(seed);
        Shop shop = random.nextInt(5) == 0 ? Shop.of("zero", new int[][] {{0}}) : Shops.named(seed);
        Result result = Shops.inOrder(shop);
        Frame frame = new Frame(random.nextInt(300), random.nextInt(300), Palette.DARK);
        List<Chart> charts = List.of(
                chart(shop, Rows.MACHINES),
                chart(shop, Rows.JOBS).zoom(frame, 9, 1e9),
                Charts.stock(shop, result.best()),
                Charts.convergence(List.of()),
                Charts.membership(
                        "makespan", "", List.of(new Named<>("a", result.best().value(Objective.MAKESPAN)))),
                new BoxPlot("none", List.of()));
        for (Chart chart : charts) {
            assertThat(Svg.of(chart, frame)).endsWith("</svg>\n");
            chart.hit(frame, random.nextInt(300), random.nextInt(300))
                    .ifPresent(hit -> assertThat(hit.tooltip()).isNotEmpty());
        }
    }

    @Property(seed = "2", tries = 60)
    void stockPeaksAtTheObjectives(@ForAll long seed) {
        Shop plain = Shops.named(seed);
        Shop shop = plain.withJobs(plain.jobs().stream()
                .map(job ->
                        job.withVolumes(List.of(BigDecimal.valueOf(job.name().hashCode() & 7))))
                .toList());
        Solution solution = Shops.inOrder(shop).best();
        List<Series> series = Charts.stock(shop, solution).series();
        assertThat(DoubleStream.of(series.get(0).y()).max())
                .hasValue(solution.value(Objective.WIP).a().doubleValue());
        assertThat(DoubleStream.of(series.get(1).y()).max())
                .hasValue(solution.value(Objective.INVENTORY).a().doubleValue());
    }

    @Test
    void aPointIsHitWhereItsMarkerIs() {
        Plot plot = new Plot(
                "x",
                "y",
                List.of(new Series("front", Series.Style.FRONT, 1, new double[] {1, 2, 9}, new double[] {8, 4, 3})));
        double[] square = plot.draw(FRAME).stream()
                .filter(Shape.Area.class::isInstance)
                .map(shape -> ((Shape.Area) shape).points())
                .toList()
                .get(1);
        assertThat(plot.hit(FRAME, square[0], square[1])).contains(new Hit.OnPoint("front\nx: 2\ny: 4", 0, 1));
        assertThat(plot.hit(FRAME, 900, 60)).isEmpty();
    }
}
