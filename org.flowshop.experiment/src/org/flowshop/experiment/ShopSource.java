package org.flowshop.experiment;

import java.util.List;
import org.flowshop.io.generate.RandomShops;
import org.flowshop.solver.Shop;

/** Where shops of an experiment come from. The constructors refuse bad values in words for users. */
public sealed interface ShopSource {
    /** A shop at hand, such as the file's own. */
    record Given(Shop shop) implements ShopSource {}

    /**
     * Every shop of the files that match a pattern, in which {@code *} and {@code ?} stand for parts of a name.
     *
     * @param only patterns of which a shop's name must match one; empty for all shops
     */
    record Matching(String pattern, List<String> only) implements ShopSource {
        public Matching {
            only = List.copyOf(only);
        }
    }

    /** Taillard's shops with these numbers, from 1 to 120. */
    record TaillardRange(int first, int last) implements ShopSource {
        public TaillardRange {
            if (first < 1 || last > 120 || first > last) {
                throw new IllegalArgumentException(
                        "Taillard's shops go from 1 to 120; give a rising range within that");
            }
        }
    }

    /** Shops with whole times drawn evenly from {@code least} to {@code most}. Each is seeded by its position. */
    record Generated(int count, int jobs, int machines, int least, int most) implements ShopSource {
        public Generated {
            if (count < 1 || count > 10_000) {
                throw new IllegalArgumentException("the number of random shops must be from 1 to 10,000");
            }
            RandomShops.check(jobs, machines, least, most);
        }
    }
}
