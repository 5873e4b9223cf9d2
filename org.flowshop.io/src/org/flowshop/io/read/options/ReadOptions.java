package org.flowshop.io.read.options;

import java.time.LocalDateTime;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.flowshop.io.read.cell.Dates;
import org.flowshop.io.read.cell.Unit;
import org.flowshop.solver.Shop;
import org.flowshop.solver.WorkingHours;

/** What a user has settled about the reading of a file. All else is inferred. Of two choices that clash, the later holds. */
public record ReadOptions(List<Choice> choices) {
    public static final ReadOptions INFERRED = new ReadOptions(List.of());

    public ReadOptions {
        choices = List.copyOf(choices);
    }

    public ReadOptions with(Choice... more) {
        return new ReadOptions(Stream.concat(choices.stream(), Stream.of(more)).toList());
    }

    /** With a choice that holds unless the user has made another. */
    public ReadOptions assuming(Choice choice) {
        return new ReadOptions(List.of(choice)).with(choices.toArray(Choice[]::new));
    }

    /** For a sheet that adds to a shop. */
    public ReadOptions withUnitOf(Shop shop) {
        return shop.unit().isEmpty() ? this : with(Setting.UNIT.to(shop.unit()));
    }

    public ReadOptions only(Predicate<Choice> test) {
        return new ReadOptions(choices.stream().filter(test).toList());
    }

    public List<Choice> all(Setting setting) {
        return choices.stream().filter(choice -> choice.setting() == setting).toList();
    }

    public boolean has(Setting setting) {
        return !all(setting).isEmpty();
    }

    public boolean gives(Role role) {
        return all(Setting.COLUMN).stream().anyMatch(choice -> choice.role() == role);
    }

    /** The value of a setting, which must be of that type. */
    public <T> Optional<T> get(Setting setting, Class<T> type) {
        return all(setting).stream()
                .reduce((earlier, later) -> later)
                .map(choice -> type.cast(setting.parse(choice.value())));
    }

    public boolean is(Setting setting, Enum<?> value) {
        return get(setting, Object.class).equals(Optional.of(value));
    }

    /** Whether the answer to a setting is no. */
    public boolean denies(Setting setting) {
        return is(setting, Setting.Answer.NO);
    }

    public Optional<Setting.JobsIn> jobsIn() {
        return get(Setting.JOBS_IN, Setting.JobsIn.class);
    }

    /** The unit of plain numbers, to which times with a unit of their own are converted. */
    public Optional<Unit> unit() {
        return get(Setting.UNIT, Unit.class);
    }

    public Dates dates() {
        return new Dates(
                get(Setting.START, LocalDateTime.class),
                get(Setting.HOURS, WorkingHours.class).orElse(WorkingHours.ALWAYS),
                get(Setting.DATES, Dates.Order.class));
    }
}
