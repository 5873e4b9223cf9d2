package org.flowshop.solver.internal.operator;

import java.util.List;
import java.util.stream.IntStream;
import org.flowshop.solver.internal.model.CriticalPath;
import org.flowshop.solver.internal.model.Orders;
import org.flowshop.solver.internal.model.Timetable;
import org.flowshop.solver.internal.search.SplitMix64;

/** Ren and Wang's operators on a schedule with an order per machine. They return new schedules, which share unchanged orders. */
public final class MachineOperators {
    private MachineOperators() {}

    /** Two children that have exchanged the orders of a random set of machines, neither empty nor whole. */
    public static List<int[][]> exchange(int[][] a, int[][] b, SplitMix64 random) {
        int[][] first = a.clone();
        int[][] second = b.clone();
        int[] machines = Orders.random(a.length, random);
        for (int i = a.length > 1 ? random.nextInt(a.length - 1) : -1; i >= 0; i--) {
            first[machines[i]] = b[machines[i]];
            second[machines[i]] = a[machines[i]];
        }
        return List.of(first, second);
    }

    /** Swaps two jobs that follow each other on one machine along a critical path, if there are any. */
    public static int[][] swapCritical(int[][] orders, Timetable table, SplitMix64 random) {
        int machines = table.instance.stages;
        int[] path = CriticalPath.of(table);
        int[] links = IntStream.range(1, path.length)
                .filter(i -> path[i] % machines == path[i - 1] % machines && path[i] / machines < orders[0].length)
                .toArray();
        if (links.length == 0) {
            return orders;
        }
        int link = links[random.nextInt(links.length)];
        int machine = path[link] % machines;
        int[][] mutant = orders.clone();
        int[] order = orders[machine].clone();
        Orders.swap(
                order,
                Orders.positionOf(order, path[link] / machines),
                Orders.positionOf(order, path[link - 1] / machines));
        mutant[machine] = order;
        return mutant;
    }

    /** Draws one machine's order anew. */
    public static int[][] redraw(int[][] orders, SplitMix64 random) {
        int[][] neighbour = orders.clone();
        neighbour[random.nextInt(orders.length)] = Orders.random(orders[0].length, random);
        return neighbour;
    }
}
