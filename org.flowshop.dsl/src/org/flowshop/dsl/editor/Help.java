package org.flowshop.dsl.editor;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.flowshop.solver.AlgorithmInfo;
import org.flowshop.solver.Flow;
import org.flowshop.solver.Objective;
import org.flowshop.solver.Parameter;
import org.flowshop.solver.Ranking;
import org.flowshop.solver.Solver;

/** The help for keywords and for the words that the solver declares. All of it is plain text. */
final class Help {
    private static final Map<String, String> KEYWORDS = Map.ofEntries(
            Map.entry("shop", "Names the shop in charts and reports. Without it, the file's name is used."),
            Map.entry("unit", "A label for times in charts and reports, such as min."),
            Map.entry("flow", "How jobs move between machines: permutation, passing, blocking or nowait."),
            Map.entry("machines", "Lists the machines in the order that every job visits them."),
            Map.entry("job", "A job with a time per machine: 12.5, a fuzzy (a, b, c), or - to skip the machine."),
            Map.entry("volume", "The room that a job takes, for inventory and wip: one number, or one per machine."),
            Map.entry("release", "The job cannot start before this time. The default is 0."),
            Map.entry("due", "The job is late if it ends after this time. Without it, the job is never late."),
            Map.entry("weight", "How much the job counts in flowtime, tardiness and tardyJobs. The default is 1."),
            Map.entry("quantity", "The pieces in the lot. Times are per piece, and the lot moves as one."),
            Map.entry("family", "The family that setups go by. A job without one is a family under its own name."),
            Map.entry(
                    "setup",
                    "A machine's changeover times between families; * is any family. The most specific entry wins."),
            Map.entry("ready", "The machine is busy until this time, and may already be set up for a family."),
            Map.entry("run", "A way to solve the shop: what to minimise, with which algorithm, and for how long."),
            Map.entry("minimize", "One objective, a weighted sum, or a list with commas for a Pareto front."),
            Map.entry("algorithm", "The method, with its parameters in braces. The default, auto, needs none."),
            Map.entry("ranking", "How a fuzzy value becomes a score: expected, centroid, gyration or pessimistic."),
            Map.entry("limit", "When to stop: after so many ms, s, min, h or steps. A step limit repeats exactly."),
            Map.entry("per", "'per operation' multiplies the time limit by jobs x machines."),
            Map.entry("operation", "'per operation' multiplies the time limit by jobs x machines."),
            Map.entry("seed", "Where the random choices start. The default is 1."),
            Map.entry("threads", "How many cores to use. The default is all of them, and 1 in an experiment."),
            Map.entry("begin", "The jobs that the order must start with, such as those already under way."),
            Map.entry("schedule", "An order of all jobs, to evaluate and compare."),
            Map.entry("experiment", "Solves every shop with every run and every seed, and compares the results."),
            Map.entry("shops", "The experiment's shops: files in quotes, taillard 1 to 30, or 10 random 20 by 5."),
            Map.entry("only", "Keeps the shops whose name fits a pattern, such as \"reC*\"."),
            Map.entry("taillard", "Taillard's benchmark shops, numbered 1 to 120, with their best known values."),
            Map.entry("random", "Generated shops of so many jobs by so many machines; always the same ones."),
            Map.entry("times", "The range of the generated times. The default is 1 to 99."),
            Map.entry("position", "Gives the first job of every shop the volume 1, the second 2, and so on."),
            Map.entry("runs", "The runs that the experiment compares. The default is all of the file's."),
            Map.entry("seeds", "The seeds that each run is repeated with, such as 1 to 10."),
            Map.entry("best", "A csv file of best known values: a shop's name, then a column per objective."),
            Map.entry("sweep", "Repeats a run for each value of one parameter: sweep Paper.population [50, 100]."));

    private Help() {}

    static String keyword(String keyword) {
        return KEYWORDS.getOrDefault(keyword, "");
    }

    static String of(Parameter parameter) {
        return parameter.help() + "\nDefault: " + parameter.defaultValue() + "\nRange: " + parameter.range();
    }

    static String of(AlgorithmInfo algorithm) {
        String parameters = algorithm.parameters().stream().map(Parameter::name).collect(Collectors.joining(", "));
        return algorithm.description() + (parameters.isEmpty() ? "" : "\nParameters: " + parameters);
    }

    /** The words that may fill a feature of the grammar, each with its help. */
    static Map<String, String> words(String feature, Solver solver) {
        Map<String, String> words = new LinkedHashMap<>();
        switch (feature) {
            case "Flow.kind" -> Stream.of(Flow.values()).forEach(flow -> words.put(flow.id(), flow.help()));
            case "Ranking.kind" -> Stream.of(Ranking.values()).forEach(kind -> words.put(kind.id(), kind.help()));
            case "Term.objective" -> Stream.of(Objective.values()).forEach(kind -> words.put(kind.id(), kind.help()));
            case "Algorithm.id" -> solver.algorithms().forEach(algorithm -> words.put(algorithm.id(), of(algorithm)));
            case "Limit.unit" -> {
                words.put("s", "Seconds.");
                words.put("ms", "Milliseconds.");
                words.put("min", "Minutes.");
                words.put("h", "Hours.");
                words.put("steps", "Generations or iterations. With these alone, a run repeats exactly.");
            }
            default -> {}
        }
        return words;
    }
}
