package org.flowshop.dsl.editor;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.flowshop.dsl.Language;
import org.flowshop.dsl.file.Analysis;
import org.flowshop.dsl.model.Experiment;
import org.flowshop.dsl.model.Job;
import org.flowshop.dsl.model.Machine;
import org.flowshop.dsl.model.Model;
import org.flowshop.dsl.model.Named;
import org.flowshop.dsl.model.Run;
import org.flowshop.dsl.model.Schedule;
import org.flowshop.dsl.model.Setup;
import org.flowshop.dsl.parser.Slot;
import org.flowshop.dsl.parser.Token;
import org.flowshop.dsl.parser.TokenWalk;
import org.flowshop.dsl.scoping.Declarations;
import org.flowshop.dsl.scoping.Reference;
import org.flowshop.dsl.scoping.TextLocations;
import org.flowshop.dsl.text.Names;
import org.flowshop.dsl.text.Span;

/**
 * An entry of the outline.
 *
 * @param whole all of the statement
 * @param head what a click selects
 */
public record Symbol(Sort sort, String name, Span whole, Span head, List<Symbol> children) {
    /** What an entry stands for. */
    public enum Sort {
        MACHINE,
        JOB,
        SETUP,
        RUN,
        SCHEDULE,
        EXPERIMENT
    }

    private static final Set<String> STARTABLE = Set.of("Run.name", "Schedule.name", "Experiment.name");
    private static final int MOST_STARTABLE = 1_000;

    /** The machines and the jobs in a group each, and the other statements, in the order of the text. */
    public static List<Symbol> outline(Analysis analysis) {
        Model model = analysis.model();
        List<Symbol> all = new ArrayList<>();
        group("Machines", named(model, Machine.class, Sort.MACHINE)).ifPresent(all::add);
        group("Jobs", named(model, Job.class, Sort.JOB)).ifPresent(all::add);
        for (Setup setup : Declarations.only(Setup.class, model.getStatements())) {
            Reference machine = Reference.from(setup).orElseThrow();
            all.add(new Symbol(
                    Sort.SETUP, "Setups on " + machine.name(), TextLocations.of(setup), machine.span(), List.of()));
        }
        all.addAll(named(model, Run.class, Sort.RUN));
        all.addAll(named(model, Schedule.class, Sort.SCHEDULE));
        all.addAll(named(model, Experiment.class, Sort.EXPERIMENT));
        all.sort(Comparator.comparingInt(symbol -> symbol.whole.start()));
        return all;
    }

    /**
     * What can be started: runs, schedules and experiments. A shop without a run has the default one, and a
     * run without a shop only serves experiments. They come from
     * the tokens, so that the link above a run keeps its place while the run is half typed.
     */
    public static List<Symbol> startable(String text) {
        List<Symbol> all = new ArrayList<>();
        List<Symbol> machines = new ArrayList<>();
        TokenWalk.over(Language.automaton(), text, new TokenWalk.Listener() {
            private int start;

            @Override
            public void token(Token token, Slot slot) {
                start = slot.opens("Statement") ? token.start() : start;
                Span whole = new Span(start, token.end());
                Symbol last = all.isEmpty() ? null : all.get(all.size() - 1);
                if (slot.opens("Machines")) {
                    machines.add(new Symbol(Sort.RUN, org.flowshop.solver.Run.DEFAULT.name(), whole, whole, List.of()));
                } else if (STARTABLE.contains(slot.feature())) {
                    Sort sort = Sort.valueOf(slot.rule().toUpperCase(Locale.ROOT));
                    all.add(new Symbol(sort, Names.read(token.text()), whole, token.span(), List.of()));
                } else if (last != null && last.whole.start() == start) {
                    all.set(all.size() - 1, new Symbol(last.sort, last.name, whole, last.head, List.of()));
                }
            }
        });
        if (machines.isEmpty()) {
            all.removeIf(symbol -> symbol.sort == Sort.RUN);
        } else if (all.stream().noneMatch(symbol -> symbol.sort == Sort.RUN)) {
            all.add(machines.get(0));
        }
        return all.stream()
                .sorted(Comparator.comparingInt(symbol -> symbol.whole.start()))
                .limit(MOST_STARTABLE)
                .toList();
    }

    public static Optional<Symbol> job(Analysis analysis, String name) {
        return named(analysis.model(), Job.class, Sort.JOB).stream()
                .filter(job -> job.name.equals(name))
                .findFirst();
    }

    private static List<Symbol> named(Model model, Class<? extends Named> type, Sort sort) {
        return Declarations.in(model, type).stream()
                .map(named -> new Symbol(
                        sort, named.getName(), TextLocations.of(named), TextLocations.name(named), List.of()))
                .toList();
    }

    private static Optional<Symbol> group(String title, List<Symbol> members) {
        return members.stream().findFirst().map(first -> {
            Span whole = new Span(
                    first.whole.start(), members.get(members.size() - 1).whole.end());
            return new Symbol(first.sort, title + " (" + members.size() + ")", whole, first.head, members);
        });
    }
}
