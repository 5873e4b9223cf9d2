package org.flowshop.dsl.parser;

import static org.flowshop.dsl.model.FlowShopPackage.Literals.JOB__QUANTITY;
import static org.flowshop.dsl.model.FlowShopPackage.Literals.LIMIT__AMOUNT;
import static org.flowshop.dsl.model.FlowShopPackage.Literals.RANDOM_SHOPS__COUNT;
import static org.flowshop.dsl.model.FlowShopPackage.Literals.RANDOM_SHOPS__GREATEST_TIME;
import static org.flowshop.dsl.model.FlowShopPackage.Literals.RANDOM_SHOPS__JOBS;
import static org.flowshop.dsl.model.FlowShopPackage.Literals.RANDOM_SHOPS__LEAST_TIME;
import static org.flowshop.dsl.model.FlowShopPackage.Literals.RANDOM_SHOPS__MACHINES;
import static org.flowshop.dsl.model.FlowShopPackage.Literals.RANGE__LAST;
import static org.flowshop.dsl.model.FlowShopPackage.Literals.RUN__SAMPLES;
import static org.flowshop.dsl.model.FlowShopPackage.Literals.RUN__THREADS;

import java.math.BigDecimal;
import java.util.Map;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.flowshop.dsl.model.Range;
import org.flowshop.dsl.model.TaillardShops;
import org.flowshop.dsl.text.DiagnosticCollector;
import org.flowshop.solver.Limits;

/** What a whole number of the model is called, and the values that it may have. */
public record WholeRange(String what, long least, long most) {
    static final WholeRange MACHINES = new WholeRange("the number of machines", 1, Limits.MACHINES);

    private static final int TAILLARD_SHOPS = 120;
    private static final WholeRange SEED = new WholeRange("a seed", Long.MIN_VALUE, Long.MAX_VALUE);
    private static final WholeRange RANDOM_TIME = new WholeRange("a time", 0, Integer.MAX_VALUE);

    private static final Map<EStructuralFeature, WholeRange> BY_FEATURE = Map.of(
            JOB__QUANTITY,
            new WholeRange("a quantity", 1, Long.MAX_VALUE),
            RUN__THREADS,
            new WholeRange("threads", 1, Limits.THREADS),
            RUN__SAMPLES,
            new WholeRange("the number of samples", 1, Limits.SAMPLES),
            LIMIT__AMOUNT,
            new WholeRange("a step limit", 1, Long.MAX_VALUE),
            RANDOM_SHOPS__COUNT,
            new WholeRange("the number of shops", 1, Integer.MAX_VALUE),
            RANDOM_SHOPS__JOBS,
            new WholeRange("the number of jobs", 1, Integer.MAX_VALUE),
            RANDOM_SHOPS__MACHINES,
            new WholeRange("the number of machines", 1, Integer.MAX_VALUE),
            RANDOM_SHOPS__LEAST_TIME,
            RANDOM_TIME,
            RANDOM_SHOPS__GREATEST_TIME,
            RANDOM_TIME);

    public static WholeRange of(EObject owner, EStructuralFeature feature) {
        if (!(owner instanceof Range range)) {
            return BY_FEATURE.getOrDefault(feature, SEED);
        }
        WholeRange first = range.eContainer() instanceof TaillardShops
                ? new WholeRange("the number of a Taillard shop", 1, TAILLARD_SHOPS)
                : SEED;
        boolean followsFirst =
                feature == RANGE__LAST && range.getFirst() != null && first.holds(BigDecimal.valueOf(range.getFirst()));
        return followsFirst ? new WholeRange("the end of this range", range.getFirst(), first.most) : first;
    }

    public boolean holds(BigDecimal value) {
        return value.stripTrailingZeros().scale() <= 0
                && value.compareTo(BigDecimal.valueOf(least)) >= 0
                && value.compareTo(BigDecimal.valueOf(most)) <= 0;
    }

    /** The message for a value outside the range. */
    public String refusal(String value) {
        String range = most == Long.MAX_VALUE
                ? least == Long.MIN_VALUE ? "of at most 18 digits" : "of at least " + least
                : "from " + least + " to " + most;
        return what + " must be a whole number " + range + ", not " + DiagnosticCollector.quote(value);
    }
}
