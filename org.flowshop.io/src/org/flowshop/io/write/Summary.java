package org.flowshop.io.write;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.flowshop.io.Figures;
import org.flowshop.solver.Result;
import org.flowshop.solver.Solution;

/** A result as a terminal shows it. */
public final class Summary {
    /** Beyond this many jobs, only the late ones are listed. */
    private static final int MOST_JOBS = 30;

    private Summary() {}

    public static String of(Result result) {
        ResultListings listings = new ResultListings(result);
        Listing facts = listings.facts();
        Solution best = result.best();
        List<List<Field>> rows = new ArrayList<>();
        facts.rows().forEach(rows::add);
        if (result.goal().isPareto() && RunFlags.isSearch(result)) {
            rows.add(List.of(
                    Field.of("Front"), Field.of(Figures.count(result.solutions().size(), "schedule"))));
        } else if (best.schedule().orders().stream().distinct().count() > 1) {
            for (int machine = 0; machine < result.shop().machines().size(); machine++) {
                rows.add(List.of(
                        Field.of("Order on "
                                + result.shop().machines().get(machine).name()),
                        Field.of(listings.names(best.schedule().order(machine)))));
            }
        } else {
            rows.add(List.of(Field.of("Order"), Field.of(listings.names(best.order()))));
        }
        List<Listing> parts = new ArrayList<>(List.of(new Listing(facts.title(), facts.header(), rows)));
        if (result.goal().isPareto() || result.solutions().size() > 1) {
            parts.add(listings.solutions());
        }
        if (!result.goal().isPareto() || result.solutions().size() == 1) {
            parts.add(listings.machines(best));
            jobs(result, listings.jobs(best)).ifPresent(parts::add);
        }
        return parts.stream().map(Listing::text).collect(Collectors.joining("\n"));
    }

    private static Optional<Listing> jobs(Result result, Listing all) {
        Solution best = result.best();
        if (best.order().size() <= MOST_JOBS) {
            return Optional.of(all);
        }
        List<List<Field>> late = new ArrayList<>();
        Iterator<List<Field>> rows = all.rows().iterator();
        for (int job : best.order()) {
            List<Field> row = rows.next();
            if (best.lateness(job).filter(time -> time.expected().signum() > 0).isPresent()) {
                late.add(row);
            }
        }
        List<String> header = new ArrayList<>(all.header());
        header.set(0, "late job");
        return late.isEmpty() ? Optional.empty() : Optional.of(new Listing(all.title(), header, late));
    }
}
