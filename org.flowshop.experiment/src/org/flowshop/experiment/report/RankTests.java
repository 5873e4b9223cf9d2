package org.flowshop.experiment.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.flowshop.experiment.report.Comparison.Block;
import org.flowshop.io.Figures;
import org.flowshop.io.write.Field;
import org.flowshop.io.write.Listing;

/** Tests whether runs differ. The paired observations are shops; with only one shop, they are its seeds. */
final class RankTests {
    private static final double LEVEL = 0.05;

    /** More runs than these make more pairs than anyone reads; then each is tested against the best only. */
    private static final int MOST_RUNS_IN_PAIRS = 12;

    private final Comparison comparison;
    private final List<double[]> scores = new ArrayList<>();
    private final List<double[]> deviations = new ArrayList<>();
    private final String noun;

    RankTests(Comparison comparison) {
        this.comparison = comparison;
        List<Block> complete =
                comparison.blocks().stream().filter(Block::isComplete).toList();
        noun = comparison.blocks().size() == 1 ? "seed" : "shop";
        for (Block block : complete) {
            for (double[] observed :
                    comparison.blocks().size() == 1 ? bySeed(block) : List.of(ScoreTables.meanScores(block))) {
                scores.add(observed);
                if (comparison.blocks().size() == 1) {
                    deviations.add(observed);
                } else if (ScoreTables.isDefined(block)) {
                    deviations.add(
                            DoubleStream.of(observed).map(block::deviation).toArray());
                }
            }
        }
    }

    private static List<double[]> bySeed(Block block) {
        return Comparison.grouped(block.solves().stream().flatMap(List::stream).toList(), solve -> solve.key()
                        .seed())
                .values()
                .stream()
                .filter(solves -> solves.size() == block.solves().size())
                .map(solves -> solves.stream().mapToDouble(Comparison::score).toArray())
                .toList();
    }

    /** None, if there are not two runs and two observations. */
    List<Section> sections() {
        List<String> runs = comparison.runs();
        if (runs.size() < 2 || scores.size() < 2) {
            return List.of();
        }
        Statistics.Friedman friedman = Statistics.friedman(scores);
        List<Integer> ranked = IntStream.range(0, runs.size())
                .boxed()
                .sorted(Comparator.comparingDouble(run -> friedman.meanRanks()[run]))
                .toList();
        Listing ranks = new Listing(
                "Ranks in " + comparison.title(),
                List.of("run", "mean rank"),
                ranked.stream()
                        .map(run -> List.of(Field.of(runs.get(run)), Field.of(friedman.meanRanks()[run], 2)))
                        .toList());
        String verdict = "Friedman's test on " + Figures.count(scores.size(), noun) + ": chi-squared = "
                + Figures.fixed(friedman.chiSquared(), 3) + ", df = " + (runs.size() - 1) + ", p = "
                + probability(friedman.p()).text() + ".";
        return List.of(new Section(ranks, List.of(verdict)), pairs(ranked));
    }

    private Section pairs(List<Integer> ranked) {
        List<int[]> pairs = new ArrayList<>();
        for (int first = 0; first < (ranked.size() > MOST_RUNS_IN_PAIRS ? 1 : ranked.size()); first++) {
            for (int second = first + 1; second < ranked.size(); second++) {
                pairs.add(new int[] {ranked.get(first), ranked.get(second)});
            }
        }
        double[] p = pairs.stream()
                .mapToDouble(pair -> Statistics.wilcoxon(differences(deviations, pair)))
                .toArray();
        double[] adjusted = Statistics.holm(p);
        List<List<Field>> rows = new ArrayList<>();
        for (int i = 0; i < pairs.size(); i++) {
            double[] differences = differences(scores, pairs.get(i));
            List<Field> row = new ArrayList<>(IntStream.of(pairs.get(i))
                    .mapToObj(comparison.runs()::get)
                    .map(Field::of)
                    .toList());
            IntStream.of(-1, 0, 1)
                    .forEach(sign -> row.add(Field.of(DoubleStream.of(differences)
                            .filter(difference -> Math.signum(difference) == sign)
                            .count())));
            row.addAll(
                    List.of(probability(p[i]), probability(adjusted[i]), Field.of(adjusted[i] < LEVEL ? "yes" : "no")));
            rows.add(row);
        }
        return new Section(
                new Listing(
                        "Pairs in " + comparison.title(),
                        List.of("run", "against", "wins", "ties", "losses", "p", "p (Holm)", "differ"),
                        rows),
                List.of("Wilcoxon's two-sided signed-rank test on " + Figures.count(deviations.size(), noun)
                        + ". Runs differ if p is below " + LEVEL + " after Holm's correction."));
    }

    private static double[] differences(List<double[]> observations, int[] pair) {
        // Rounding lets equal differences tie, as they should.
        return observations.stream()
                .mapToDouble(each -> Math.rint((each[pair[0]] - each[pair[1]]) * 1e9) / 1e9)
                .toArray();
    }

    private static Field probability(double p) {
        return new Field(p >= 1e-4 ? Figures.fixed(p, 4) : String.format(Locale.ROOT, "%.1e", p), true);
    }
}
