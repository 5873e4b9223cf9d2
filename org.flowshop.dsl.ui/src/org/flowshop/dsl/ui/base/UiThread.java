package org.flowshop.dsl.ui.base;

import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;

/** Hands work to the UI thread. */
public final class UiThread {
    private UiThread() {}

    /** Runs the task soon, unless the workbench has closed by then. */
    public static void later(Runnable task) {
        if (PlatformUI.isWorkbenchRunning()) {
            Display display = PlatformUI.getWorkbench().getDisplay();
            if (!display.isDisposed()) {
                display.asyncExec(() -> {
                    if (!PlatformUI.getWorkbench().isClosing()) {
                        task.run();
                    }
                });
            }
        }
    }

    /** The page in front; to be called on the UI thread. */
    public static IWorkbenchPage page() {
        IWorkbench workbench = PlatformUI.getWorkbench();
        IWorkbenchWindow active = workbench.getActiveWorkbenchWindow();
        return (active == null ? workbench.getWorkbenchWindows()[0] : active).getActivePage();
    }

    /** Brings a view to the front without taking the focus from the editor. */
    public static void show(String view) {
        try {
            page().showView(view, null, IWorkbenchPage.VIEW_VISIBLE);
        } catch (PartInitException failure) {
            Services.log("Cannot show the view " + view, failure);
        }
    }

    public static void showPerspective() {
        page().setPerspective(
                        PlatformUI.getWorkbench().getPerspectiveRegistry().findPerspectiveWithId(Ids.PERSPECTIVE));
    }

    public static void complain(String title, String message) {
        later(() -> MessageDialog.openError(page().getWorkbenchWindow().getShell(), title, literal(message)));
    }

    /** Keeps a label from reading a user's ampersand as a mnemonic. */
    public static String literal(String text) {
        return text.replace("&", "&&");
    }
}
