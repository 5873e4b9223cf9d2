package org.flowshop.dsl.editor;

import static org.flowshop.dsl.model.FlowShopPackage.Literals.RUN__ALGORITHM;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClassifier;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.flowshop.dsl.model.FlowShopPackage;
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
            Map.entry(
                    "stage",
                    "Gives a step of the route several machines: a number of like ones, or their names in braces."),
            Map.entry("factor", "The machine takes so many times as long. Times given for it by name are not changed."),
            Map.entry(
                    "lag",
                    "After this step, a job waits at least so long, as for drying. It holds no machine meanwhile."),
            Map.entry(
                    "start",
                    "The date and time at which the clock shows 0. With it, dates can be used and results show them."),
            Map.entry(
                    "hours",
                    "The weekly working hours of the plant, or of one stage or machine, such as \"Mon-Fri 6-14 14:30-22\"."),
            Map.entry(
                    "closed",
                    "A holiday or repair of the plant, or of one stage or machine: a day, two dates or two clock times."),
            Map.entry(
                    "unbroken", "Operations there never pause: one starts only if it can run to its end with no gap."),
            Map.entry(
                    "note", "A text that travels with the job into every result: a column's name, and then the text."),
            Map.entry("then", "The next objective only breaks the ties of those before it."),
            Map.entry(
                    "simulate",
                    "Replays the schedule so many times with drawn times, to find each job's chance of being on time."),
            Map.entry("spread", "In a simulation, a crisp time may vary by this percentage to each side."),
            Map.entry("job", "A job with a time per machine: 12.5, a fuzzy (a, b, c), or - to skip the machine."),
            Map.entry("volume", "The room that a job takes, for inventory and wip: one number, or one per machine."),
            Map.entry("release", "The job cannot start before this time or date. The default is 0."),
            Map.entry("due", "The job is late if it ends after this time or date. Without it, the job is never late."),
            Map.entry("weight", "How much the job counts in flowtime, tardiness and tardyJobs. The default is 1."),
            Map.entry("quantity", "The pieces in the lot. Times are per piece, and the lot moves as one."),
            Map.entry("family", "The family that setups go by. A job without one is a family under its own name."),
            Map.entry(
                    "setup",
                    "A machine's changeover times between families; * is any family. The most specific entry wins."),
            Map.entry("ready", "The machine is busy until this time or date, and may already be set up for a family."),
            Map.entry("run", "A way to solve the shop: what to minimise, with which algorithm, and for how long."),
            Map.entry(
                    "minimize",
                    "One objective or a weighted sum; several with 'then' for priorities, or with commas for a Pareto front."),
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
    static Map<String, String> words(EStructuralFeature feature, Solver solver) {
        Map<String, String> words = new LinkedHashMap<>();
        EClassifier type = feature.getEType();
        if (type == FlowShopPackage.Literals.FLOW) {
            Stream.of(Flow.values()).forEach(flow -> words.put(flow.id(), flow.help()));
        } else if (type == FlowShopPackage.Literals.RANKING) {
            Stream.of(Ranking.values()).forEach(kind -> words.put(kind.id(), kind.help()));
        } else if (type == FlowShopPackage.Literals.OBJECTIVE) {
            Stream.of(Objective.values()).forEach(kind -> words.put(kind.id(), kind.help()));
        } else if (type == FlowShopPackage.Literals.LIMIT_UNIT) {
            words.put("s", "Seconds.");
            words.put("ms", "Milliseconds.");
            words.put("min", "Minutes.");
            words.put("h", "Hours.");
            words.put("steps", "Generations or iterations. With these alone, a run repeats exactly.");
        } else if (feature == RUN__ALGORITHM) {
            solver.algorithms().forEach(algorithm -> words.put(algorithm.id(), of(algorithm)));
        }
        return words;
    }
}
