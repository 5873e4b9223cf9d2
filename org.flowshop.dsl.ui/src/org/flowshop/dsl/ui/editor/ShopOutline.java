package org.flowshop.dsl.ui.editor;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.views.contentoutline.ContentOutlinePage;
import org.flowshop.dsl.editor.Symbol;
import org.flowshop.dsl.ui.base.Icon;
import org.flowshop.dsl.ui.base.TreeContent;
import org.flowshop.io.PlainText;

/** The Outline view's page. Its entries hold no offsets, so typing rebuilds the tree only when a name changes. */
final class ShopOutline extends ContentOutlinePage {
    private static final int MOST_UNFOLDED = 30;

    /** An entry, by its place in the outline; {@code child} is -1 at the top level. */
    private record Entry(int top, int child, Symbol.Sort sort, String name) {}

    private final ShopEditor editor;
    private Map<Entry, List<Entry>> entries = Map.of();

    ShopOutline(ShopEditor editor) {
        this.editor = editor;
    }

    @Override
    public void createControl(Composite parent) {
        super.createControl(parent);
        TreeViewer tree = getTreeViewer();
        tree.setUseHashlookup(true);
        tree.setContentProvider(new TreeContent<>(
                Entry.class, () -> List.copyOf(entries.keySet()), entry -> entries.getOrDefault(entry, List.of())));
        tree.setLabelProvider(LabelProvider.createTextImageProvider(
                entry -> PlainText.of(((Entry) entry).name),
                entry -> Icon.valueOf(((Entry) entry).sort.name()).image()));
        tree.setInput(this);
        tree.getTree().addListener(SWT.Selection, event -> {
            if (event.item != null && event.item.getData() instanceof Entry entry) {
                editor.whenCurrent(reading -> reveal(reading, entry));
            }
        });
        editor.whenCurrent(this::show);
    }

    void show(EditorSnapshot reading) {
        Map<Entry, List<Entry>> next = new LinkedHashMap<>();
        for (Symbol symbol : reading.outline()) {
            List<Entry> children = new ArrayList<>();
            symbol.children()
                    .forEach(each -> children.add(new Entry(next.size(), children.size(), each.sort(), each.name())));
            next.put(new Entry(next.size(), -1, symbol.sort(), symbol.name()), children);
        }
        TreeViewer tree = getTreeViewer();
        if (tree == null || tree.getTree().isDisposed() || next.equals(entries)) {
            return;
        }
        Set<Entry> known = entries.keySet();
        entries = next;
        tree.refresh();
        next.forEach((entry, children) -> {
            if (!known.contains(entry) && entry.sort == Symbol.Sort.JOB && children.size() <= MOST_UNFOLDED) {
                tree.setExpandedState(entry, true);
            }
        });
    }

    private void reveal(EditorSnapshot reading, Entry entry) {
        reading.outline().stream()
                .skip(entry.top)
                .limit(1)
                .flatMap(top -> entry.child < 0
                        ? Stream.of(top)
                        : top.children().stream().skip(entry.child))
                .findFirst()
                .ifPresent(symbol -> editor.selectAndReveal(
                        symbol.head().start(), symbol.head().length()));
    }
}
