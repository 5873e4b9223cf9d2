package org.flowshop.dsl.ui.problems;

import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IWorkspaceRoot;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.TreeItem;
import org.eclipse.ui.ide.IDE;

/** Makes the problem of a file outside the workspace lead to its place. Eclipse does that for its own files alone. */
public final class OutsideProblems {
    private OutsideProblems() {}

    /** Listens to every tree, since any number of views may list markers, and none offers a hook. */
    public static void followDoubleClicks() {
        Display.getCurrent().addFilter(SWT.DefaultSelection, event -> {
            IMarker marker = event.item instanceof TreeItem row ? Adapters.adapt(row.getData(), IMarker.class) : null;
            if (marker != null && marker.getResource() instanceof IWorkspaceRoot) {
                Markers.source(marker)
                        .flatMap(source -> source.editor().open(true))
                        .ifPresent(editor -> IDE.gotoMarker(editor, marker));
            }
        });
    }
}
