package org.flowshop.dsl.ui.solving;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicBoolean;
import org.eclipse.core.runtime.SafeRunner;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Widget;
import org.flowshop.dsl.file.ShopFile;
import org.flowshop.dsl.ui.base.Source;
import org.flowshop.dsl.ui.base.UiThread;

/** The solves, and the choice among them, which all views follow. */
public final class Results {
    /** However fast solutions arrive, views hear of them at most this often. */
    private static final long QUIET_NANOS = 100_000_000;

    private static final int MOST_KEPT = 100;
    private static final int MOST_OVERLAID = 6;
    private static final List<ResultEntry> SOLVES = new CopyOnWriteArrayList<>();
    private static final List<Runnable> FOLLOWERS = new CopyOnWriteArrayList<>();
    private static final AtomicBoolean DUE = new AtomicBoolean();
    private static volatile List<SolutionChoice> picks = List.of();
    private static long lastTold = System.nanoTime() - QUIET_NANOS;

    private Results() {}

    /** The newest first. */
    public static List<ResultEntry> all() {
        return List.copyOf(SOLVES);
    }

    public static void add(ResultEntry solve) {
        SOLVES.add(0, solve);
        all().stream().skip(MOST_KEPT).filter(old -> !old.isActive()).forEach(SOLVES::remove);
        changed();
    }

    /** Adds a result of an earlier session, which is older than those of this one and newer than those added before. */
    static void addOld(ResultEntry solve) {
        SOLVES.add((int) all().stream().takeWhile(newer -> !newer.isRestored()).count(), solve);
        changed();
    }

    /** Tells the results of a file what its shop is now. This is no work for the UI thread. */
    public static void compareWith(Source source, ShopFile file) {
        file.shop().ifPresent(shop -> all().stream()
                .filter(solve -> solve.source().equals(Optional.of(source)))
                .forEach(solve -> solve.compareWith(shop)));
    }

    public static void remove(Collection<ResultEntry> solves) {
        solves.forEach(ResultEntry::stop);
        SOLVES.removeAll(solves);
        KeptResults.update();
        List<SolutionChoice> left =
                picks.stream().filter(pick -> !solves.contains(pick.solve())).toList();
        choose(
                left.isEmpty()
                        ? all().stream()
                                .limit(1)
                                .map(newest -> new SolutionChoice(newest, 0))
                                .toList()
                        : left);
    }

    public static void choose(List<SolutionChoice> chosen) {
        picks = List.copyOf(chosen);
        changed();
    }

    public static void choose(ResultEntry solve, int index) {
        choose(List.of(new SolutionChoice(solve, index)));
    }

    public static List<SolutionChoice> picks() {
        return picks;
    }

    public static Optional<SolutionChoice.Shown> shown() {
        return picks.stream().findFirst().flatMap(SolutionChoice::shown);
    }

    /** What charts overlay, oldest first: the chosen solves or, with one chosen, the latest like it too. */
    public static List<ResultEntry> compared() {
        List<ResultEntry> chosen =
                picks.stream().map(SolutionChoice::solve).distinct().toList();
        List<ResultEntry> alike = new ArrayList<>();
        for (ResultEntry solve : all()) {
            boolean joins = chosen.size() == 1 && alike.size() < MOST_OVERLAID && areAlike(solve, chosen.get(0));
            if (joins || chosen.contains(solve)) {
                alike.add(0, solve);
            }
        }
        return alike;
    }

    /** Calls back on the UI thread after changes, for as long as the widget lives. */
    public static void follow(Widget widget, Runnable follower) {
        FOLLOWERS.add(follower);
        widget.addListener(SWT.Dispose, event -> FOLLOWERS.remove(follower));
    }

    public static void changed() {
        if (DUE.compareAndSet(false, true)) {
            UiThread.later(() -> {
                long waitMillis = Math.max(0, (lastTold + QUIET_NANOS - System.nanoTime()) / 1_000_000);
                Display.getCurrent().timerExec((int) waitMillis, Results::tell);
            });
        }
    }

    private static void tell() {
        DUE.set(false);
        lastTold = System.nanoTime();
        FOLLOWERS.forEach(follower -> SafeRunner.run(follower::run));
    }

    private static boolean areAlike(ResultEntry one, ResultEntry other) {
        return one.source().isPresent()
                && one.source().equals(other.source())
                && problem(one).equals(problem(other));
    }

    /** Scores compare only under one goal and ranking, and on a shop of one size. */
    private static Optional<List<Object>> problem(ResultEntry solve) {
        return solve.outcome()
                .map(ScoredResult::result)
                .map(result -> List.<Object>of(
                        result.goal(),
                        result.ranking(),
                        result.shop().jobs().size(),
                        result.shop().machines().size()));
    }
}
