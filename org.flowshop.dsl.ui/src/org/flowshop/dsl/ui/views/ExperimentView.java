package org.flowshop.dsl.ui.views;

import org.eclipse.swt.widgets.Composite;

/** An experiment's solves. */
public final class ExperimentView extends FollowingView {
    @Override
    Runnable fill(Composite parent) {
        return () -> {};
    }
}
