package org.flowshop.dsl.ui.launch;

import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.debug.ui.DebugUITools;
import org.eclipse.debug.ui.IDebugUIConstants;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.handlers.HandlerUtil;
import org.flowshop.dsl.ui.base.Source;
import org.flowshop.dsl.ui.base.UiThread;
import org.flowshop.dsl.ui.solving.SolveJob;
import org.jspecify.annotations.Nullable;

/** Run, Run All, Run Again, Stop and Run Configurations. */
public final class RunCommands extends AbstractHandler {
    @Override
    public @Nullable Object execute(ExecutionEvent event) {
        String command = event.getCommand().getId();
        if (command.equals("org.flowshop.stop")) {
            Job.getJobManager().cancel(SolveJob.FAMILY);
        } else if (command.equals("org.flowshop.configure")) {
            IStructuredSelection last =
                    new StructuredSelection(Launches.last().stream().toList());
            DebugUITools.openLaunchConfigurationDialogOnGroup(
                    HandlerUtil.getActiveShell(event), last, IDebugUIConstants.ID_RUN_LAUNCH_GROUP);
        } else if (!command.equals("org.flowshop.runAgain") || !Launches.again()) {
            start(event, command.equals("org.flowshop.runAll"));
        }
        return null;
    }

    private static void start(ExecutionEvent event, boolean all) {
        IEditorPart editor = editorInFront().orElse(null);
        Optional<Source> selected =
                shopFile(HandlerUtil.getCurrentStructuredSelection(event).getFirstElement());
        Optional<Source> source = selected.or(() -> shopFile(editor == null ? null : editor.getEditorInput()));
        if (source.isEmpty()) {
            MessageDialog.openInformation(
                    HandlerUtil.getActiveShell(event),
                    "Nothing to Run",
                    "Open a .fshop file first. File > New has a new shop and a project of examples.");
        } else if (all) {
            Launches.start(new LaunchTarget(source.get(), LaunchTarget.Kind.ALL, ""));
        } else if (selected.isEmpty() && editor instanceof Startable startable) {
            startable.start();
        } else {
            Launches.start(source.get());
        }
    }

    private static Optional<Source> shopFile(@Nullable Object element) {
        return Source.of(element).filter(source -> Source.isShopFile(source.name()));
    }

    /** After a start with the focus in a view, Eclipse has no active editor, though one is in plain sight. */
    private static Optional<IEditorPart> editorInFront() {
        IWorkbenchPage page = UiThread.page();
        return Optional.ofNullable(page.getActiveEditor()).or(() -> Stream.of(page.getEditorReferences())
                .flatMap(reference -> Stream.ofNullable(reference.getEditor(false)))
                .filter(page::isPartVisible)
                .findFirst());
    }
}
