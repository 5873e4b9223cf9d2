package org.flowshop.dsl.ui.base;

import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import org.eclipse.jface.viewers.ITreeContentProvider;
import org.jspecify.annotations.Nullable;

/** The content of a tree whose entries are all of one type. */
public record TreeContent<T>(Class<T> type, Supplier<List<T>> roots, Function<T, List<T>> children)
        implements ITreeContentProvider {
    @Override
    public Object[] getElements(Object input) {
        return roots.get().toArray();
    }

    @Override
    public Object[] getChildren(Object parent) {
        return children.apply(type.cast(parent)).toArray();
    }

    @Override
    public boolean hasChildren(Object parent) {
        return !children.apply(type.cast(parent)).isEmpty();
    }

    @Override
    public @Nullable Object getParent(Object child) {
        return null;
    }
}
