package org.flowshop.dsl.ui.start;

import java.util.List;
import org.eclipse.ui.IFolderLayout;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveFactory;
import org.flowshop.dsl.ui.base.Ids;

/** Files on the left, the editor beside the plots, and the schedule and results below. */
public final class ShopPerspective implements IPerspectiveFactory {
    private static final String PROGRESS = "org.eclipse.ui.views.ProgressView";

    @Override
    public void createInitialLayout(IPageLayout layout) {
        String editor = layout.getEditorArea();
        layout.createFolder("files", IPageLayout.LEFT, 0.16f, editor).addView(IPageLayout.ID_PROJECT_EXPLORER);
        layout.createFolder("outline", IPageLayout.BOTTOM, 0.55f, "files").addView(IPageLayout.ID_OUTLINE);

        IFolderLayout results = layout.createFolder("results", IPageLayout.BOTTOM, 0.81f, editor);
        results.addView(Ids.RESULTS);
        results.addView(IPageLayout.ID_PROBLEM_VIEW);
        results.addPlaceholder(PROGRESS);
        results.addPlaceholder("org.eclipse.pde.runtime.LogView");

        layout.createFolder("schedule", IPageLayout.BOTTOM, 0.5f, editor).addView(Ids.SCHEDULE);

        IFolderLayout plots = layout.createFolder("plots", IPageLayout.RIGHT, 0.55f, editor);
        List.of(Ids.CONVERGENCE, Ids.EXPLAIN, Ids.PARETO, Ids.MEMBERSHIP, Ids.STOCK)
                .forEach(plots::addView);

        plots.addView(IPageLayout.ID_PROP_SHEET);
        plots.addPlaceholder(Ids.EXPERIMENT);

        List.of(
                        Ids.RESULTS,
                        Ids.SCHEDULE,
                        Ids.CONVERGENCE,
                        Ids.EXPLAIN,
                        Ids.PARETO,
                        Ids.MEMBERSHIP,
                        Ids.STOCK,
                        Ids.EXPERIMENT)
                .forEach(layout::addShowViewShortcut);
        List.of(
                        IPageLayout.ID_PROJECT_EXPLORER,
                        IPageLayout.ID_OUTLINE,
                        IPageLayout.ID_PROP_SHEET,
                        IPageLayout.ID_PROBLEM_VIEW,
                        PROGRESS)
                .forEach(layout::addShowViewShortcut);
        List.of("org.flowshop.newShop", "org.flowshop.newFromImport", "org.flowshop.newExamples")
                .forEach(layout::addNewWizardShortcut);
        layout.addNewWizardShortcut("org.eclipse.ui.wizards.new.folder");
    }
}
