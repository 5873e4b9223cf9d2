package org.flowshop.io.generate;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.flowshop.io.ShopSize;
import org.flowshop.solver.Fuzzy;
import org.flowshop.solver.Job;
import org.flowshop.solver.Shop;
import org.flowshop.solver.Stage;

/** Shops with random times, drawn by the generator of E. Taillard (EJOR 64, 1993): machine by machine, from one seed. */
public final class RandomShops {
    private static final long MODULUS = Integer.MAX_VALUE;
    private static final long MULTIPLIER = 16_807;

    private long state;

    private RandomShops(long seed) {
        if (seed < 1 || seed >= MODULUS) {
            throw new IllegalArgumentException("a shop's seed must be from 1 to " + (MODULUS - 1));
        }
        state = seed;
    }

    /** Refuses sizes and times that no shop can have. */
    public static void check(int jobs, int machines, int least, int most) {
        ShopSize.problem(jobs, machines).ifPresent(problem -> {
            throw new IllegalArgumentException(problem);
        });
        if (least < 0 || least > most) {
            throw new IllegalArgumentException(
                    "times must go from a number that is at least 0 up to one that is no smaller");
        }
    }

    /** Whole times from {@code least} to {@code most}. With 1 to 99 and one of Taillard's seeds, it is his shop. */
    public static Shop crisp(String name, int jobs, int machines, int least, int most, long seed) {
        check(jobs, machines, least, most);
        return new RandomShops(seed).draw(name, jobs, machines, least, most);
    }

    /** The crisp shop of the seed, each time widened to a triangle by up to {@code percent} of it on either side. */
    public static Shop fuzzy(String name, int jobs, int machines, int least, int most, long seed, int percent) {
        check(jobs, machines, least, most);
        if (percent < 1 || percent > 100) {
            throw new IllegalArgumentException("the fuzziness must be from 1 to 100 percent");
        }
        RandomShops random = new RandomShops(seed);
        Shop crisp = random.draw(name, jobs, machines, least, most);
        List<Job> widened = new ArrayList<>();
        for (Job job : crisp.jobs()) {
            List<Fuzzy> times = new ArrayList<>();
            for (int machine = 0; machine < machines; machine++) {
                BigDecimal time = job.duration(machine).a();
                times.add(Fuzzy.triangle(
                        time.subtract(random.share(time, percent)), time, time.add(random.share(time, percent))));
            }
            widened.add(Job.of(job.name(), times));
        }
        return crisp.withJobs(widened);
    }

    /** The shop with so many like machines at each stage, or with one number for all. Jobs may then pass each other. */
    public static Shop withStages(Shop shop, List<Integer> sizes) {
        int count = shop.stages().size();
        if (sizes.size() != 1 && sizes.size() != count) {
            throw new IllegalArgumentException(
                    "give one number of machines for all stages, or one for each of the " + count);
        }
        return Shop.ofStages(
                shop.name(),
                IntStream.range(0, count)
                        .mapToObj(k -> Stage.of(shop.stages().get(k).name(), sizes.get(sizes.size() == 1 ? 0 : k)))
                        .toList(),
                shop.jobs());
    }

    private Shop draw(String name, int jobs, int machines, int least, int most) {
        int[][] times = new int[jobs][machines];
        for (int machine = 0; machine < machines; machine++) {
            for (int job = 0; job < jobs; job++) {
                times[job][machine] = next(least, most);
            }
        }
        return Shop.of(name, times);
    }

    private BigDecimal share(BigDecimal time, int percent) {
        return time.multiply(BigDecimal.valueOf(next(0, percent), 2)).setScale(1, RoundingMode.DOWN);
    }

    private int next(int least, int most) {
        state = state * MULTIPLIER % MODULUS;
        return (int) (least + (most - (long) least + 1) * state / MODULUS);
    }
}
