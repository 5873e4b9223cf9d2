package org.flowshop.dsl.ui.solving;

import java.util.function.BiFunction;
import org.flowshop.dsl.editor.Symbol;
import org.flowshop.dsl.ui.base.Source;
import org.flowshop.solver.Run;
import org.flowshop.solver.Shop;

/**
 * What to start in a file.
 *
 * @param sort a run, a schedule or an experiment
 * @param name empty for the file's first
 * @param all whether every run is solved in turn, and every schedule evaluated
 * @param overrides what replaces parts of each run, given the file's shop
 */
public record SolveRequest(
        Source source, Symbol.Sort sort, String name, boolean all, BiFunction<Shop, Run, Run> overrides) {}
