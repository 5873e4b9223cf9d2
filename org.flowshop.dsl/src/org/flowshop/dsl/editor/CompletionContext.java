package org.flowshop.dsl.editor;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import org.flowshop.dsl.parser.Slot;
import org.flowshop.dsl.parser.Token;
import org.flowshop.dsl.parser.TokenWalk;
import org.flowshop.dsl.text.Names;

/** What completion needs to know of a text, read from its tokens, since the statement being typed has no model. */
final class CompletionContext implements TokenWalk.Listener {
    final Set<String> machines = new LinkedHashSet<>();
    final Set<String> jobs = new LinkedHashSet<>();
    final Set<String> runs = new LinkedHashSet<>();
    final Set<String> schedules = new LinkedHashSet<>();
    final Set<String> families = new LinkedHashSet<>();
    final Set<String> jobsWithFamily = new HashSet<>();
    final Map<String, String> algorithmOfRun = new HashMap<>();

    /** The names and words used since the innermost list or block opened. */
    final Set<String> used = new HashSet<>();

    /** The run and the parameter that were last named. */
    String run = "";

    String parameter = "";
    private String job = "";

    @Override
    public void token(Token token, Slot slot) {
        String name = Names.read(token.text());
        if (slot.opens("Statement") || slot.opens("Order") || slot.opens("Mix") || slot.opens("Runs")) {
            used.clear();
        }
        switch (slot.feature()) {
            case "Machine.name" -> machines.add(name);
            case "Schedule.name" -> schedules.add(name);
            case "Job.name" -> {
                jobs.add(name);
                job = name;
            }
            case "Family.family" -> {
                families.add(name);
                jobsWithFamily.add(slot.isIn("Job") ? job : "");
            }
            case "Run.name" -> {
                runs.add(name);
                run = name;
            }
            case "Sweep.run" -> run = name;
            case "Algorithm.id" -> algorithmOfRun.put(run, name);
            case "Setting.parameter", "Sweep.parameter" -> {
                parameter = name;
                used.add(slot.rule().equals("Setting") ? name : "");
            }
            case "Place.job", "Operation.machine", "Entrant.run", "Share.choice" -> used.add(name);
            default -> {}
        }
    }
}
