package org.flowshop.dsl.ui.solving;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.flowshop.solver.Flow;
import org.flowshop.solver.Schedule;
import org.flowshop.solver.Shop;
import org.flowshop.solver.Solution;

/**
 * A change to a schedule by hand.
 *
 * @param position the job's new place in the order
 * @param assignment at a stage of a shop with several machines at one, where its operation goes
 */
public record Move(int job, int position, Optional<Assignment> assignment) {
    /** From one machine to a place in the queue of another, or of the same. The place still counts the job itself. */
    public record Assignment(int from, int to, int place) {}

    public Move(int job, int position) {
        this(job, position, Optional.empty());
    }

    /** Under passing, an assignment moves the one operation. Any other move takes the job along on every machine. */
    Schedule applyTo(Shop shop, Solution solution) {
        List<List<Integer>> queues = solution.schedule().orders().stream()
                .<List<Integer>>map(ArrayList::new)
                .toList();
        assignment.ifPresent(to -> assign(to, shop, queues));
        if (assignment.isEmpty() || shop.flow() != Flow.PASSING) {
            List<Integer> order = new ArrayList<>(solution.order());
            order.remove(Integer.valueOf(job));
            Set<Integer> ahead = Set.copyOf(order.subList(0, Math.max(0, Math.min(position, order.size()))));
            for (List<Integer> queue : queues) {
                if (queue.remove(Integer.valueOf(job))) {
                    queue.add((int) queue.stream().filter(ahead::contains).count(), job);
                }
            }
        }
        return new Schedule(queues);
    }

    private void assign(Assignment change, Shop shop, List<List<Integer>> queues) {
        if (shop.time(job, change.to).isEmpty()) {
            throw new IllegalArgumentException(shop.machines().get(change.to).name() + " cannot do "
                    + shop.jobs().get(job).name());
        }
        int before = queues.get(change.from).indexOf(job);
        queues.get(change.from).remove(before);
        int place = change.from == change.to && before < change.place ? change.place - 1 : change.place;
        queues.get(change.to).add(Math.min(place, queues.get(change.to).size()), job);
    }
}
