package org.flowshop.io.write;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.flowshop.solver.Job;
import org.flowshop.solver.Shop;

/** The columns of a {@link Listing}, each with the way to its field. */
final class ListingColumns<T> {
    private final List<String> titles = new ArrayList<>();
    private final List<Function<T, Field>> fields = new ArrayList<>();

    ListingColumns<T> add(String title, Function<T, Field> field) {
        titles.add(title);
        fields.add(field);
        return this;
    }

    ListingColumns<T> addIf(boolean isShown, String title, Function<T, Field> field) {
        return isShown ? add(title, field) : this;
    }

    /** The first so many text columns of a shop's jobs. One that has the title of another column is told from it. */
    ListingColumns<T> addNotes(Shop shop, int most, Function<T, Job> job) {
        for (String title : shop.jobs().stream()
                .flatMap(each -> each.notes().keySet().stream())
                .distinct()
                .limit(most)
                .toList()) {
            add(
                    titles.stream().anyMatch(title::equalsIgnoreCase) ? title + " (note)" : title,
                    row -> Field.of(job.apply(row).notes().getOrDefault(title, "")));
        }
        return this;
    }

    List<String> titles() {
        return List.copyOf(titles);
    }

    List<Field> row(T item) {
        return fields.stream().map(field -> field.apply(item)).toList();
    }

    Listing listing(String title, Supplier<Stream<T>> items) {
        return Listing.lazy(title, titles(), () -> items.get().map(this::row));
    }
}
