package org.flowshop.experiment.plan;

import java.math.BigDecimal;
import java.util.Collections;
import java.util.EnumMap;
import java.util.Map;
import org.flowshop.solver.Objective;
import org.flowshop.solver.Shop;

/**
 * A shop of a plan.
 *
 * @param id a digest of all that the shop is, its name included
 * @param best the best known value of each objective that has one
 */
public record PlannedShop(String id, Shop shop, Map<Objective, BigDecimal> best) {
    public PlannedShop {
        Map<Objective, BigDecimal> sorted = new EnumMap<>(Objective.class);
        sorted.putAll(best);
        best = Collections.unmodifiableMap(sorted);
    }

    public static PlannedShop of(Shop shop, Map<Objective, BigDecimal> best) {
        return new PlannedShop(Digest.of(ShopJson.write(shop)), shop, best);
    }

    public String name() {
        return shop.name();
    }

    /** Its size class, such as {@code 20x5}. */
    public String size() {
        return shop.jobs().size() + "x" + shop.stages().size();
    }
}
