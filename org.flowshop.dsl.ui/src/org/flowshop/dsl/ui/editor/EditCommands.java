package org.flowshop.dsl.ui.editor;

import java.util.List;
import java.util.function.BiConsumer;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.jface.dialogs.InputDialog;
import org.eclipse.jface.window.Window;
import org.eclipse.ui.handlers.HandlerUtil;
import org.flowshop.dsl.editor.Commenting;
import org.flowshop.dsl.editor.Occurrences;
import org.flowshop.dsl.format.Formatter;
import org.flowshop.dsl.text.Edit;
import org.flowshop.dsl.ui.base.DebouncedJob;
import org.flowshop.io.Figures;
import org.jspecify.annotations.Nullable;

/** Format, Rename, Go to Definition and Toggle Comment. */
public final class EditCommands extends AbstractHandler {
    @Override
    public @Nullable Object execute(ExecutionEvent event) {
        if (HandlerUtil.getActiveEditor(event) instanceof ShopEditor editor) {
            switch (event.getCommand().getId()) {
                case "org.flowshop.format" -> format(editor);
                case "org.flowshop.rename" -> withName(editor, (reading, name) -> rename(editor, reading, name));
                case "org.flowshop.goToDefinition" ->
                    withName(
                            editor,
                            (reading, name) -> editor.selectAndReveal(
                                    name.definition().start(), name.definition().length()));
                default -> editor.apply(Commenting.toggle(editor.text(), editor.selection()));
            }
        }
        return null;
    }

    private static void format(ShopEditor editor) {
        String text = editor.text();
        background(editor).compute(() -> Formatter.format(text), formatted -> {
            if (formatted.isEmpty()) {
                editor.refuse("Fix the syntax errors first; then the file can be formatted.");
            } else if (editor.text().equals(text) && !formatted.get().equals(text)) {
                long before = text.substring(0, editor.selection().start())
                        .chars()
                        .filter(c -> c > ' ')
                        .count();
                editor.apply(List.of(Edit.between(text, formatted.get())));
                editor.putCaret(after(formatted.get(), before));
            }
        });
    }

    /** The offset after so many characters that are not spaces, which keeps the caret at its token. */
    private static int after(String text, long characters) {
        int offset = 0;
        for (long left = characters; left > 0 && offset < text.length(); offset++) {
            left -= text.charAt(offset) > ' ' ? 1 : 0;
        }
        return offset;
    }

    private static void withName(ShopEditor editor, BiConsumer<EditorSnapshot, Occurrences> use) {
        int caret = editor.selection().start();
        editor.whenCurrent(reading -> background(editor)
                .compute(
                        () -> Occurrences.at(reading.analysis(), caret),
                        found -> found.ifPresentOrElse(
                                name -> use.accept(reading, name), () -> editor.refuse(Occurrences.NO_NAME))));
    }

    private static void rename(ShopEditor editor, EditorSnapshot reading, Occurrences name) {
        if (!reading.analysis().isWhole()) {
            editor.refuse(Occurrences.BROKEN);
            return;
        }
        InputDialog dialog = new InputDialog(
                editor.getSite().getShell(),
                "Rename",
                "New name (in " + Figures.count(name.all().size(), "place") + "):",
                name.name(),
                typed -> name.objection(Occurrences.typed(typed)).orElse(null));
        if (dialog.open() == Window.OK
                && editor.text().equals(reading.analysis().text())) {
            editor.apply(name.rename(Occurrences.typed(dialog.getValue())));
        }
    }

    private static DebouncedJob background(ShopEditor editor) {
        return new DebouncedJob("Editing " + editor.getTitle(), () -> editor.getDocumentProvider() == null);
    }
}
