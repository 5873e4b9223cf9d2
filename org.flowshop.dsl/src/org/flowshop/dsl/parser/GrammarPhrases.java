package org.flowshop.dsl.parser;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.flowshop.dsl.parser.Slot.Filler;

/** What a planner would call the parts of the grammar. */
public final class GrammarPhrases {

    private static final Map<String, String> EXAMPLES = Map.ofEntries(
            Map.entry("Title", "shop \"Paint line\""),
            Map.entry("Unit", "unit min"),
            Map.entry("Flow", "flow blocking"),
            Map.entry("Machines", "machines Cut, Weld, Paint"),
            Map.entry("Machine", "machines Cut, Weld, Paint"),
            Map.entry("Job", "job Frame [19, 46, 65]"),
            Map.entry("Operation", "job Frame [Cut: 19, Weld: 46]"),
            Map.entry("Volume", "volume 4, or volume [1, 1, 3]"),
            Map.entry("Figure", "job Frame [19, 46] release 20 due 90"),
            Map.entry("Family", "family Red"),
            Map.entry("Setup", "setup Paint { Red -> White: 15 }"),
            Map.entry("Change", "setup Paint { Red -> White: 15 }"),
            Map.entry("Ready", "ready Paint 30"),
            Map.entry("Run", "run Quick { limit 2 s }"),
            Map.entry("Minimize", "minimize makespan"),
            Map.entry("Sum", "minimize 0.5 * makespan + 0.5 * flowtime"),
            Map.entry("Term", "minimize 0.5 * makespan + 0.5 * flowtime"),
            Map.entry("Algorithm", "algorithm ga { population = 70 }"),
            Map.entry("Setting", "algorithm ga { population = 70 }"),
            Map.entry("Mix", "crossover = [pmx: 0.3, lox: 0.7]"),
            Map.entry("Share", "crossover = [pmx: 0.3, lox: 0.7]"),
            Map.entry("Ranking", "ranking centroid"),
            Map.entry("Limit", "limit 2 s"),
            Map.entry("Seed", "seed 1"),
            Map.entry("Threads", "threads 2"),
            Map.entry("Begin", "begin [Frame, Hinge]"),
            Map.entry("Order", "[Frame, Hinge, Door]"),
            Map.entry("Place", "[Frame, Hinge, Door]"),
            Map.entry("Schedule", "schedule Today [Frame, Hinge]"),
            Map.entry("Queue", "schedule Today { Cut: [A, B]  Weld: [B, A] }"),
            Map.entry("Experiment", "experiment Compare { runs Quick, Paper  seeds 1 to 10 }"),
            Map.entry("ShopFiles", "shops \"taillard/*.txt\""),
            Map.entry("TaillardShops", "shops taillard 1 to 30"),
            Map.entry("RandomShops", "shops 10 random 20 by 5 times 1 to 99"),
            Map.entry("VolumeByPosition", "volume position"),
            Map.entry("Runs", "runs Quick, Paper"),
            Map.entry("Seeds", "seeds 1 to 10"),
            Map.entry("Best", "best \"best-known.csv\""),
            Map.entry("Sweep", "sweep Paper.population [50, 100]"));

    private GrammarPhrases() {}

    /** A sound use of the rule that a slot is in. */
    public static Optional<String> example(Slot slot) {
        return Optional.ofNullable(EXAMPLES.get(slot.rule()));
    }

    /** Joins alternatives: a, b or c. */
    public static String oneOf(List<String> choices) {
        int last = choices.size() - 1;
        return last < 1
                ? String.join("", choices)
                : String.join(", ", choices.subList(0, last)) + " or " + choices.get(last);
    }

    static String of(Slot slot) {
        return switch (slot.feature()) {
            case "Job.times", "Operation.time", "Change.time", "Ready.time" -> "a time";
            case "Volume.all", "Volume.each" -> "a volume";
            case "Job.name", "Place.job" -> "a job's name";
            case "Machine.name", "Operation.machine", "Setup.machine", "Ready.machine", "Queue.machine" ->
                "a machine's name";
            case "Run.name", "Entrant.run", "Sweep.run" -> "a run's name";
            case "Schedule.name" -> "a schedule's name";
            case "Family.family", "Change.from", "Change.to" -> "a family's name";
            case "Term.objective", "Term.weight" -> "an objective";
            case "Algorithm.id" -> "an algorithm";
            case "Setting.parameter", "Sweep.parameter" -> "a parameter";
            case "Plain.text", "Share.choice" -> "a value";
            case "Limit.unit" -> "a unit (ms, s, min or steps)";
            case "Flow.kind" -> "permutation, passing, blocking or nowait";
            case "Ranking.kind" -> "expected, centroid, gyration or pessimistic";
            default -> plain(slot);
        };
    }

    private static String plain(Slot slot) {
        if (slot.filler() == Filler.KEYWORD) {
            return "'" + slot.keyword() + "'";
        }
        if (slot.filler() == Filler.STRING) {
            return "a file name or pattern in quotes";
        }
        return slot.filler() == Filler.NUMBER ? "a number" : "a name";
    }
}
