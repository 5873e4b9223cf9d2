package org.flowshop.io.read.shop;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.flowshop.io.InputException;
import org.flowshop.io.PlainText;
import org.flowshop.io.read.cell.Cell;
import org.flowshop.io.read.options.Choice;
import org.flowshop.io.read.options.Role;
import org.flowshop.io.read.report.Findings;

/** Finds the one order of machines that agrees with every job's operations. */
final class Route {
    private static final Pattern NUMBERED = Pattern.compile("(\\D*+)(\\d{1,9})");

    private Route() {}

    /**
     * The machines in order.
     *
     * @param routes for each job, the cells that name its machines
     * @param isStated whether the routes follow a column of steps, and not just the order of rows
     */
    static List<String> of(List<List<Cell>> routes, boolean isStated, Findings findings) throws InputException {
        Map<String, Set<String>> before = new LinkedHashMap<>();
        for (List<Cell> route : routes) {
            Map<String, Cell> visited = new HashMap<>();
            for (int i = 0; i < route.size(); i++) {
                Cell stop = route.get(i);
                Cell twin = visited.put(stop.text(), stop);
                if (twin != null) {
                    findings.badCell(
                            stop,
                            "the job is on " + PlainText.quoted(stop.text()) + " in row " + twin.line()
                                    + " too; a job visits each machine once");
                }
                Set<String> earlier = before.computeIfAbsent(stop.text(), key -> new HashSet<>());
                if (i > 0) {
                    earlier.add(route.get(i - 1).text());
                }
            }
        }
        findings.requireNoErrors();
        Optional<List<String>> numbered = byNumber(before.keySet());
        List<String> waiting = new ArrayList<>(numbered.orElse(List.copyOf(before.keySet())));
        Set<String> placed = new LinkedHashSet<>();
        while (!waiting.isEmpty()) {
            Optional<String> next = waiting.stream()
                    .filter(machine -> placed.containsAll(before.get(machine)))
                    .findFirst();
            if (next.isEmpty() && numbered.isPresent() && !isStated) {
                findings.warn(
                        routes.get(0).get(0),
                        "the jobs' rows name the machines in different orders; took the order of their numbers, which is wrong if this is a job shop",
                        Choice.anyColumn(Role.STEP));
                return numbered.get();
            }
            if (next.isEmpty()) {
                Cell first = routes.stream()
                        .flatMap(List::stream)
                        .filter(cell -> cell.text().equals(waiting.get(0)))
                        .findFirst()
                        .orElseThrow();
                throw findings.failure(
                        first,
                        "jobs visit " + Findings.listed(waiting)
                                + " in different orders, so this is a job shop, which Flowshop does not solve"
                                + (isStated
                                        ? ""
                                        : "; if the rows are only out of order, number them in a column named Step"));
            }
            waiting.remove(next.get());
            placed.add(next.get());
        }
        return List.copyOf(placed);
    }

    /** The machines by number, if they differ in nothing else. */
    private static Optional<List<String>> byNumber(Set<String> machines) {
        Map<Integer, String> sorted = new TreeMap<>();
        Set<String> prefixes = new HashSet<>();
        for (String machine : machines) {
            Matcher parts = NUMBERED.matcher(machine);
            if (parts.matches()) {
                prefixes.add(parts.group(1));
                sorted.put(Integer.valueOf(parts.group(2)), machine);
            }
        }
        return prefixes.size() == 1 && sorted.size() == machines.size()
                ? Optional.of(List.copyOf(sorted.values()))
                : Optional.empty();
    }
}
