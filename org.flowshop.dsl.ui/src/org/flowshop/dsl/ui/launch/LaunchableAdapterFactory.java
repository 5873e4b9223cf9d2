package org.flowshop.dsl.ui.launch;

import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.IAdapterFactory;
import org.eclipse.debug.ui.actions.ILaunchable;
import org.flowshop.dsl.ui.base.Source;
import org.jspecify.annotations.NullUnmarked;

/** Puts Run As in a .fshop file's menu. A bare Platform has it for no file. */
public final class LaunchableAdapterFactory implements IAdapterFactory {
    @Override
    @NullUnmarked
    public <T> T getAdapter(Object adaptable, Class<T> type) {
        return adaptable instanceof IFile file && Source.isShopFile(file.getName())
                ? type.cast(new ILaunchable() {})
                : null;
    }

    @Override
    public Class<?>[] getAdapterList() {
        return new Class<?>[] {ILaunchable.class};
    }
}
