package org.flowshop.dsl.ui.launch;

import org.eclipse.core.expressions.PropertyTester;
import org.eclipse.ui.IEditorInput;
import org.flowshop.dsl.ui.base.Source;
import org.jspecify.annotations.Nullable;

/** Tells Run As that an editor shows a .fshop file from outside the workspace. */
public final class ShopInputTester extends PropertyTester {
    @Override
    public boolean test(Object receiver, String property, Object[] arguments, @Nullable Object expected) {
        return receiver instanceof IEditorInput input && Source.isShopFile(input.getName());
    }
}
