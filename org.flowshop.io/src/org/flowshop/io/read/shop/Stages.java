package org.flowshop.io.read.shop;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.flowshop.io.Figures;
import org.flowshop.io.read.cell.Cell;
import org.flowshop.io.read.cell.NumberLiteral;
import org.flowshop.io.read.cell.Term;
import org.flowshop.io.read.report.Findings;
import org.flowshop.solver.Limits;
import org.flowshop.solver.Machine;
import org.flowshop.solver.Shop;
import org.flowshop.solver.Stage;

/** Makes stages of the machines that a file counts, or names side by side. */
public final class Stages {
    private Stages() {}

    /** So many like machines as a cell counts; one if it is empty. */
    public static Stage counted(String name, Cell size, Findings findings) {
        long count = size.isGiven() ? NumberLiteral.whole(size.text()).orElse(0) : 1;
        if (count < 1 || count > Limits.MACHINES) {
            findings.badCell(
                    size,
                    "a stage needs a whole number of machines from 1 to " + Limits.MACHINES + ", not " + size.quoted());
            return Stage.of(name, 1);
        }
        return Stage.of(name, (int) count);
    }

    /**
     * The stage of each machine that is an alternative to another, under the machine's name.
     *
     * @param choices each lists the machines that one job has at one step
     * @param machines all of them, in the order of the file
     * @param step what the file calls the step of a machine
     */
    static Map<String, Stage> ofAlternatives(
            List<List<String>> choices, Set<String> machines, UnaryOperator<String> step) {
        Map<String, Set<String>> groups = new HashMap<>();
        for (List<String> choice : choices) {
            Set<String> group = groups.computeIfAbsent(choice.get(0), first -> new HashSet<>(Set.of(first)));
            for (String machine : choice) {
                if (!group.contains(machine)) {
                    group.addAll(groups.getOrDefault(machine, Set.of(machine)));
                    group.forEach(member -> groups.put(member, group));
                }
            }
        }
        Set<String> taken = new HashSet<>(machines);
        Map<String, Stage> stages = new HashMap<>();
        for (String machine : machines) {
            Set<String> group = groups.getOrDefault(machine, Set.of());
            if (group.size() > 1 && !stages.containsKey(machine)) {
                List<String> members = machines.stream().filter(group::contains).toList();
                String own = step.apply(machine);
                String name = Stream.of(Term.hasLetter(own) ? own : "", commonWords(members), "Step " + own)
                        .filter(each -> each.length() > 1 && !taken.contains(each))
                        .findFirst()
                        .orElse(String.join(" or ", members));
                taken.add(name);
                Stage stage = Stage.of(name, members.stream().map(Machine::of).toList());
                members.forEach(member -> stages.put(member, stage));
            }
        }
        return stages;
    }

    /** "Oven" of "Oven 1" and "Oven B"; else empty. */
    static String commonWords(List<String> names) {
        Set<String> stems = names.stream()
                .map(name -> name.replaceFirst("[ _-](?:\\d{1,9}|\\p{L})$|\\d{1,9}$", ""))
                .collect(Collectors.toSet());
        return stems.size() == 1 ? stems.iterator().next() : "";
    }

    /** Such as "3 machines: Saw, Mill, Pack", or with the number of each stage's. */
    static String told(List<Stage> stages) {
        boolean hasSeveral = stages.stream().anyMatch(stage -> stage.machines().size() > 1);
        return Figures.count(stages.size(), hasSeveral ? "stage" : "machine") + ": "
                + Findings.listed(stages.stream()
                        .map(stage -> stage.name()
                                + (stage.machines().size() > 1
                                        ? " (x" + stage.machines().size() + ")"
                                        : ""))
                        .toList());
    }

    /** The names of the single machines, and then those of the stages that have several. */
    static List<String> names(Shop shop) {
        return Stream.concat(
                        shop.machines().stream().map(Machine::name),
                        shop.stages().stream().map(Stage::name))
                .distinct()
                .toList();
    }

    /** The places of the machines that a name stands for, in any letter case: one, or a stage's. */
    static List<Integer> machinesOf(Shop shop, String name) {
        return IntStream.range(0, shop.machines().size())
                .filter(k -> shop.machines().get(k).name().equalsIgnoreCase(name)
                        || shop.stages().get(shop.stageOf(k)).name().equalsIgnoreCase(name))
                .boxed()
                .toList();
    }
}
