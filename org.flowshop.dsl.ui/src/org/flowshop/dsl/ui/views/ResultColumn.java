package org.flowshop.dsl.ui.views;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.eclipse.swt.SWT;
import org.flowshop.dsl.ui.base.Source;
import org.flowshop.dsl.ui.solving.ResultEntry;
import org.flowshop.dsl.ui.solving.ResultSummary;
import org.flowshop.dsl.ui.solving.SolutionChoice;
import org.flowshop.io.Figures;
import org.flowshop.io.PlainText;
import org.flowshop.solver.Fuzzy;
import org.flowshop.solver.Objective;

/**
 * A column of the Results view.
 *
 * @param objective what the column shows, if it is an objective
 */
record ResultColumn(String heading, int style, Optional<Objective> objective, Function<Row, String> cell) {
    /** A solve or, under a solve with several, one of its solutions. */
    record Row(ResultEntry solve, int index, boolean isSolution) {
        SolutionChoice pick() {
            return new SolutionChoice(solve, index);
        }
    }

    static List<ResultColumn> all() {
        List<ResultColumn> columns = new ArrayList<>();
        columns.add(new ResultColumn("Run", SWT.LEFT, Optional.empty(), ResultColumn::name));
        columns.add(ofSolve("Shop", SWT.LEFT, ResultColumn::shop));
        columns.add(ofSolve("Status", SWT.LEFT, ResultSummary::status));
        columns.add(new ResultColumn("Score", SWT.RIGHT, Optional.empty(), ResultColumn::score));
        columns.add(ofSolve("Bound", SWT.RIGHT, ResultSummary::bound));
        columns.add(ofSolve("Gap", SWT.RIGHT, ResultSummary::gap));
        columns.add(ofSolve("Time", SWT.RIGHT, ResultSummary::time));
        for (Objective objective : Objective.values()) {
            columns.add(new ResultColumn(objective.id(), SWT.RIGHT, Optional.of(objective), row -> row.pick()
                    .shown()
                    .filter(shown -> row.isSolution || !isFront(shown))
                    .flatMap(shown -> Optional.ofNullable(shown.values().get(objective)))
                    .map(Fuzzy::toString)
                    .orElse("")));
        }
        columns.add(ofSolve("Settings", SWT.LEFT, ResultSummary::settings));
        return columns;
    }

    /** An objective has a column once any solve reports it, so that runs can be read side by side. */
    boolean isWanted(List<ResultEntry> solves) {
        return objective.isEmpty()
                || solves.stream()
                        .flatMap(solve -> solve.outcome().stream())
                        .anyMatch(
                                outcome -> outcome.result().best().objectives().containsKey(objective.get()));
    }

    private static boolean isFront(SolutionChoice.Shown shown) {
        return shown.result().goal().isPareto() && shown.result().solutions().size() > 1;
    }

    private static ResultColumn ofSolve(String heading, int style, Function<ResultEntry, String> cell) {
        return new ResultColumn(heading, style, Optional.empty(), row -> row.isSolution ? "" : cell.apply(row.solve));
    }

    private static String name(Row row) {
        return row.isSolution
                ? row.pick().shown().flatMap(shown -> shown.solution().label()).orElse("Solution " + (row.index + 1))
                : row.solve.title();
    }

    private static String shop(ResultEntry solve) {
        return PlainText.of(solve.outcome()
                        .map(outcome -> outcome.result().shop().name())
                        .or(() -> solve.source().map(Source::name))
                        .orElse(""))
                + (solve.isOutdated() ? " (changed since)" : "");
    }

    private static String score(Row row) {
        return row.isSolution
                ? row.pick()
                        .shown()
                        .flatMap(shown -> shown.solution().score())
                        .map(Figures::score)
                        .orElse("")
                : ResultSummary.score(row.solve);
    }
}
