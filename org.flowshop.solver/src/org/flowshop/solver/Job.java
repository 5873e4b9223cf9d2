package org.flowshop.solver;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.stream.LongStream;

/**
 * A job and its operations.
 *
 * @param times per machine, the time for one piece; empty where the job skips the machine
 * @param volumes one volume for all operations, or one per machine
 * @param quantity the pieces in the lot, which moves as one
 * @param family for setups; a job without one is a family of its own, under its name
 */
public record Job(
        String name,
        List<Optional<Fuzzy>> times,
        List<BigDecimal> volumes,
        BigDecimal release,
        Optional<BigDecimal> due,
        BigDecimal weight,
        long quantity,
        Optional<String> family) {

    public Job {
        times = List.copyOf(times);
        String ofJob = " of job " + name;
        String timeOfJob = "a time" + ofJob;
        times.forEach(time -> time.ifPresent(value -> Numbers.checked(timeOfJob, value)));
        if (times.stream().allMatch(Optional::isEmpty)) {
            throw new IllegalArgumentException("job " + name + " skips every machine; give it a time or remove it");
        }
        if (volumes.size() != 1 && volumes.size() != times.size()) {
            throw new IllegalArgumentException("job %s has %d volumes; give one, or one for each of the %d machines"
                    .formatted(name, volumes.size(), times.size()));
        }
        volumes = volumes.stream()
                .map(volume -> Numbers.checked("a volume" + ofJob, volume))
                .toList();
        release = Numbers.checked("the release" + ofJob, release);
        due = due.map(date -> Numbers.checked("the due date" + ofJob, date));
        weight = Numbers.checked("the weight" + ofJob, weight);
        if (quantity < 1) {
            throw new IllegalArgumentException("the quantity" + ofJob + " must be at least 1, not " + quantity);
        }
    }

    /** A job that visits every machine, with these crisp times. */
    public static Job of(String name, long... times) {
        return of(name, LongStream.of(times).mapToObj(Fuzzy::of).toList());
    }

    /** A job that visits every machine. */
    public static Job of(String name, List<Fuzzy> times) {
        return skipping(name, times.stream().map(Optional::of).toList());
    }

    /** A job that skips the machines whose time is empty. */
    public static Job skipping(String name, List<Optional<Fuzzy>> times) {
        return new Job(
                name,
                times,
                List.of(BigDecimal.ONE),
                BigDecimal.ZERO,
                Optional.empty(),
                BigDecimal.ONE,
                1,
                Optional.empty());
    }

    public Job withVolumes(List<BigDecimal> values) {
        return new Job(name, times, values, release, due, weight, quantity, family);
    }

    public Job withRelease(BigDecimal value) {
        return new Job(name, times, volumes, value, due, weight, quantity, family);
    }

    public Job withDue(BigDecimal value) {
        return new Job(name, times, volumes, release, Optional.of(value), weight, quantity, family);
    }

    public Job withWeight(BigDecimal value) {
        return new Job(name, times, volumes, release, due, value, quantity, family);
    }

    public Job withQuantity(long value) {
        return new Job(name, times, volumes, release, due, weight, value, family);
    }

    public Job withFamily(String value) {
        return new Job(name, times, volumes, release, due, weight, quantity, Optional.of(value));
    }

    public boolean visits(int machine) {
        return times.get(machine).isPresent();
    }

    /** The time of the whole lot on a machine; zero if it is skipped. */
    public Fuzzy duration(int machine) {
        Fuzzy piece = times.get(machine).orElse(Fuzzy.ZERO);
        return quantity == 1 ? piece : piece.times(BigDecimal.valueOf(quantity));
    }

    public BigDecimal volume(int machine) {
        return volumes.get(volumes.size() == 1 ? 0 : machine);
    }

    /** The name that setups know this job by. */
    public String setupFamily() {
        return family.orElse(name);
    }
}
