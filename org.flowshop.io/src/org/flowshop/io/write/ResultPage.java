package org.flowshop.io.write;

import java.util.List;
import java.util.stream.IntStream;
import org.flowshop.io.chart.Charts;
import org.flowshop.io.chart.Charts.Named;
import org.flowshop.io.chart.Gantt;
import org.flowshop.solver.Objective;
import org.flowshop.solver.Result;
import org.flowshop.solver.Shop;
import org.flowshop.solver.Solution;

/** The HTML report of a result. */
final class ResultPage {
    /** Longer work lists belong in a sheet. */
    private static final int MOST_OPERATIONS = 2_000;

    private ResultPage() {}

    static String of(Result result) {
        Shop shop = result.shop();
        ResultListings listings = new ResultListings(result);
        Page page = new Page(shop.name()).table(listings.facts());
        List<Solution> solutions = result.solutions();
        if (result.goal().isPareto()) {
            page.heading("Pareto front").chart(ResultFormat.chart(result));
        }
        if (result.goal().isPareto() || solutions.size() > 1) {
            page.heading("Solutions").table(listings.solutions());
        }
        // Of a front, the two ends and the middle.
        int last = result.goal().isPareto() ? solutions.size() - 1 : 0;
        IntStream.of(0, last / 2, last)
                .distinct()
                .forEach(index -> addSchedule(page, result, index, last > 0 ? "Solution " + (index + 1) : "Schedule"));
        if (result.trace().size() > 2) {
            page.heading("Convergence")
                    .chart(Charts.convergence(List.of(new Named<>(result.run().name(), result.trace()))));
        }
        page.heading("To repeat this").code(RunFlags.command(result));
        if (RunFlags.isSearch(result) && result.run().budget().time().isPresent()) {
            page.paragraph(
                    "How far a search gets in a time limit depends on the computer. With --steps alone, it repeats exactly.");
        }
        if (last == 0 && shop.jobs().size() * shop.machines().size() <= MOST_OPERATIONS) {
            page.tables(listings.workLists(result.best()).stream()
                    .map(list -> new Listing("Work list: " + list.title(), list.header(), list.rows()))
                    .toList());
        }
        return page.toString();
    }

    private static void addSchedule(Page page, Result result, int index, String title) {
        Shop shop = result.shop();
        Solution solution = result.solutions().get(index);
        ResultListings listings = new ResultListings(result);
        Gantt gantt = new Gantt(shop, solution);
        page.heading(title).chart(gantt.chart(Gantt.Rows.MACHINES));
        if (listings.hasDueDates()) {
            page.heading("Jobs and their due dates").chart(gantt.chart(Gantt.Rows.JOBS));
        }
        if (shop.isFuzzy()) {
            page.heading("Fuzzy makespan")
                    .chart(Charts.membership(
                            "makespan",
                            shop.unit(),
                            List.of(new Named<>("makespan", solution.value(Objective.MAKESPAN)))));
        }
        if (Charts.hasVolumes(shop)) {
            page.heading("Stock").chart(Charts.stock(shop, solution));
        }
        page.tables(List.of(listings.jobs(solution), listings.machines(solution)));
    }
}
