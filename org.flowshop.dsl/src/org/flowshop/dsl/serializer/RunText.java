package org.flowshop.dsl.serializer;

import static org.flowshop.dsl.model.FlowShopPackage.Literals.EXPERIMENT__BEST_KNOWN;
import static org.flowshop.dsl.model.FlowShopPackage.Literals.EXPERIMENT__FLOW;
import static org.flowshop.dsl.model.FlowShopPackage.Literals.EXPERIMENT__RUNS;
import static org.flowshop.dsl.model.FlowShopPackage.Literals.EXPERIMENT__SEEDS;
import static org.flowshop.dsl.model.FlowShopPackage.Literals.EXPERIMENT__VOLUME_BY_POSITION;
import static org.flowshop.dsl.model.FlowShopPackage.Literals.LIMIT__AMOUNT;
import static org.flowshop.dsl.model.FlowShopPackage.Literals.NUMBER_VALUE__NUMBER;
import static org.flowshop.dsl.model.FlowShopPackage.Literals.RANDOM_SHOPS__COUNT;
import static org.flowshop.dsl.model.FlowShopPackage.Literals.RANDOM_SHOPS__JOBS;
import static org.flowshop.dsl.model.FlowShopPackage.Literals.RANDOM_SHOPS__MACHINES;
import static org.flowshop.dsl.model.FlowShopPackage.Literals.RANGE__FIRST;
import static org.flowshop.dsl.model.FlowShopPackage.Literals.RUN__ALGORITHM;
import static org.flowshop.dsl.model.FlowShopPackage.Literals.RUN__BEGIN;
import static org.flowshop.dsl.model.FlowShopPackage.Literals.RUN__BEGIN_NAMES;
import static org.flowshop.dsl.model.FlowShopPackage.Literals.RUN__CRITERIA;
import static org.flowshop.dsl.model.FlowShopPackage.Literals.RUN__RANKING;
import static org.flowshop.dsl.model.FlowShopPackage.Literals.RUN__SAMPLES;
import static org.flowshop.dsl.model.FlowShopPackage.Literals.RUN__SEED;
import static org.flowshop.dsl.model.FlowShopPackage.Literals.RUN__SETTINGS;
import static org.flowshop.dsl.model.FlowShopPackage.Literals.RUN__SPREAD;
import static org.flowshop.dsl.model.FlowShopPackage.Literals.RUN__THREADS;
import static org.flowshop.dsl.model.FlowShopPackage.Literals.SETTING__PARAMETER;
import static org.flowshop.dsl.model.FlowShopPackage.Literals.SHARE__CHOICE;
import static org.flowshop.dsl.model.FlowShopPackage.Literals.SWEEP__PARAMETER;
import static org.flowshop.dsl.model.FlowShopPackage.Literals.WORD_VALUE__WORD;

import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.flowshop.dsl.model.Criterion;
import org.flowshop.dsl.model.Experiment;
import org.flowshop.dsl.model.Mix;
import org.flowshop.dsl.model.NumberValue;
import org.flowshop.dsl.model.RandomShops;
import org.flowshop.dsl.model.Range;
import org.flowshop.dsl.model.Run;
import org.flowshop.dsl.model.ShopFiles;
import org.flowshop.dsl.model.ShopSource;
import org.flowshop.dsl.model.Sweep;
import org.flowshop.dsl.model.TaillardShops;
import org.flowshop.dsl.model.Value;
import org.flowshop.dsl.model.WordValue;
import org.flowshop.dsl.text.Names;
import org.flowshop.dsl.validation.ExperimentMapping;
import org.jspecify.annotations.Nullable;

/** Spells runs and experiments. */
final class RunText {
    private RunText() {}

    static String of(Run run) {
        Clauses clauses = new Clauses(run);
        clauses.add(
                RUN__CRITERIA,
                () -> "minimize "
                        + run.getCriteria().stream()
                                .map(RunText::criterion)
                                .collect(Collectors.joining(run.isPrioritized() ? " then " : ", ")));
        clauses.add(run.getAlgorithm() == null ? RUN__SETTINGS : RUN__ALGORITHM, () -> algorithm(run));
        clauses.add(RUN__RANKING, "ranking");
        clauses.addEach(
                run.getLimits(),
                limit -> "limit " + StatementText.value(limit, LIMIT__AMOUNT) + " " + limit.getUnit()
                        + (limit.isPerOperation() ? " per operation" : ""));
        clauses.add(RUN__SEED, "seed");
        clauses.add(RUN__THREADS, "threads");
        clauses.add(
                run.getSpread() == null ? RUN__SAMPLES : RUN__SPREAD,
                () -> "simulate " + StatementText.value(run, RUN__SAMPLES)
                        + (run.getSpread() == null ? "" : " spread " + StatementText.value(run, RUN__SPREAD)));
        clauses.add(RUN__BEGIN, () -> "begin " + StatementText.order(run.getBegin()));
        clauses.add(
                RUN__BEGIN_NAMES,
                () -> "begin " + StatementText.list(run.getBeginNames().stream().map(Names::write)));
        return "run " + StatementText.name(run) + " " + clauses.inBraces();
    }

    static String of(Experiment experiment) {
        Clauses clauses = new Clauses(experiment);
        clauses.addEach(experiment.getSources(), source -> "shops " + source(source));
        clauses.add(EXPERIMENT__FLOW, "flow");
        clauses.add(EXPERIMENT__VOLUME_BY_POSITION, () -> "volume position");
        clauses.add(EXPERIMENT__RUNS, () -> "runs " + joined(experiment.getRuns(), StatementText::name));
        clauses.addEach(experiment.getSweeps(), RunText::sweep);
        clauses.add(EXPERIMENT__SEEDS, () -> "seeds " + joined(experiment.getSeeds(), RunText::range));
        clauses.add(EXPERIMENT__BEST_KNOWN, () -> "best " + Names.quoted(experiment.getBestKnown()));
        return "experiment " + StatementText.name(experiment) + " " + clauses.inBraces();
    }

    private static String criterion(Criterion criterion) {
        return criterion.getTerms().stream()
                .map(term -> (term.getWeight() == null ? "" : term.getWeight().toPlainString() + " * ")
                        + term.getObjective())
                .collect(Collectors.joining(" + "));
    }

    private static String algorithm(Run run) {
        String id = Names.write(
                Objects.requireNonNullElse(run.getAlgorithm(), org.flowshop.solver.Run.DEFAULT.algorithm()));
        return "algorithm " + id
                + (run.getSettings().isEmpty()
                        ? ""
                        : " "
                                + Clauses.block(
                                        run,
                                        run.getSettings(),
                                        setting -> StatementText.value(setting, SETTING__PARAMETER) + " = "
                                                + value(setting.getValue())));
    }

    private static String value(@Nullable Value value) {
        if (value instanceof NumberValue number) {
            return StatementText.value(number, NUMBER_VALUE__NUMBER);
        }
        if (value instanceof WordValue word) {
            return Names.writeWord(StatementText.value(word, WORD_VALUE__WORD));
        }
        if (value instanceof Mix mix) {
            return StatementText.list(mix.getShares().stream()
                    .map(share -> Names.write(StatementText.value(share, SHARE__CHOICE))
                            + (share.getWeight() == null
                                    ? ""
                                    : ": " + share.getWeight().toPlainString())));
        }
        throw new IllegalArgumentException("a setting's value is missing");
    }

    private static String sweep(Sweep sweep) {
        return "sweep " + StatementText.name(sweep.getRun()) + "." + StatementText.value(sweep, SWEEP__PARAMETER) + " "
                + StatementText.list(sweep.getValues().stream().map(RunText::value));
    }

    private static String source(ShopSource source) {
        if (source instanceof ShopFiles files) {
            return joined(files.getPatterns(), Names::quoted)
                    + (files.getOnly().isEmpty() ? "" : " only " + joined(files.getOnly(), Names::quoted));
        }
        if (source instanceof TaillardShops taillard) {
            return "taillard " + joined(taillard.getRanges(), RunText::range);
        }
        RandomShops random = (RandomShops) source;
        String size = StatementText.value(random, RANDOM_SHOPS__COUNT) + " random "
                + StatementText.value(random, RANDOM_SHOPS__JOBS) + " by "
                + StatementText.value(random, RANDOM_SHOPS__MACHINES);
        return random.getLeastTime() == null && random.getGreatestTime() == null
                ? size
                : size + " times "
                        + Objects.requireNonNullElse(random.getLeastTime(), ExperimentMapping.USUAL_LEAST_TIME) + " to "
                        + Objects.requireNonNullElse(random.getGreatestTime(), ExperimentMapping.USUAL_GREATEST_TIME);
    }

    private static String range(Range range) {
        return StatementText.value(range, RANGE__FIRST) + (range.getLast() == null ? "" : " to " + range.getLast());
    }

    private static <T> String joined(List<T> values, Function<T, String> spelling) {
        return values.stream().map(spelling).collect(Collectors.joining(", "));
    }
}
