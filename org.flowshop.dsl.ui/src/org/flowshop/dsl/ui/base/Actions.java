package org.flowshop.dsl.ui.base;

import java.util.function.Consumer;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IAction;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.widgets.Display;

/** Makes the actions of tool bars and menus. */
public final class Actions {
    private Actions() {}

    public static IAction button(String text, Icon icon, Runnable work) {
        return action(text, icon, IAction.AS_PUSH_BUTTON, checked -> work.run());
    }

    public static IAction toggle(String text, Icon icon, boolean checked, Consumer<Boolean> work) {
        IAction action = action(text, icon, IAction.AS_CHECK_BOX, work);
        action.setChecked(checked);
        return action;
    }

    public static void copy(Display display, String text) {
        if (!text.isEmpty()) {
            Clipboard clipboard = new Clipboard(display);
            clipboard.setContents(new Object[] {text}, new Transfer[] {TextTransfer.getInstance()});
            clipboard.dispose();
        }
    }

    private static IAction action(String text, Icon icon, int style, Consumer<Boolean> work) {
        Action action = new Action(text, style) {
            @Override
            public void run() {
                work.accept(isChecked());
            }
        };
        action.setImageDescriptor(icon.descriptor());
        return action;
    }
}
