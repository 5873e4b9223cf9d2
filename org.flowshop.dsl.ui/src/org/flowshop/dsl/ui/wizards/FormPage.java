package org.flowshop.dsl.ui.wizards;

import java.io.File;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.flowshop.dsl.ui.base.UiThread;

/** A wizard page of labelled fields, which is checked after each change. */
abstract class FormPage extends WizardPage {
    FormPage(String title, String description) {
        super(title);
        setTitle(title);
        setDescription(description);
    }

    /** Adds the fields to a grid of three columns. */
    abstract void fill(Composite form);

    /** What stops the wizard from finishing, if anything. */
    abstract Optional<String> problem();

    @Override
    public final void createControl(Composite parent) {
        Composite form = new Composite(parent, SWT.NONE);
        GridLayoutFactory.swtDefaults().numColumns(3).applyTo(form);
        fill(form);
        setControl(form);
        setPageComplete(problem().isEmpty());
    }

    final void check() {
        Optional<String> problem = problem();
        setErrorMessage(problem.isPresent() ? UiThread.literal(problem.get()) : null);
        setPageComplete(problem.isEmpty());
    }

    final Text field(Composite form, String label, String initial, int span, Consumer<String> changed) {
        new Label(form, SWT.NONE).setText(label);
        Text text = new Text(form, SWT.BORDER);
        text.setText(initial);
        changed.accept(initial);
        GridDataFactory.fillDefaults()
                .grab(true, false)
                .span(span, 1)
                .hint(300, SWT.DEFAULT)
                .applyTo(text);
        text.addModifyListener(event -> {
            changed.accept(text.getText());
            check();
        });
        return text;
    }

    /** A field for a file on the disk; the style is {@code SWT.OPEN} or {@code SWT.SAVE}. */
    final Text fileField(Composite form, String label, String initial, int style, Consumer<String> changed) {
        Text text = field(form, label, initial, 1, changed);
        Button browse = new Button(form, SWT.PUSH);
        browse.setText("&Browse...");
        browse.addListener(SWT.Selection, event -> {
            FileDialog dialog = new FileDialog(getShell(), style);
            File typed = new File(text.getText());
            dialog.setFilterPath(typed.getParent());
            dialog.setFileName(typed.getName());
            Optional.ofNullable(dialog.open()).ifPresent(text::setText);
        });
        return text;
    }

    static Combo choice(Composite form, String label, List<String> choices, IntConsumer chosen) {
        new Label(form, SWT.NONE).setText(label);
        Combo combo = new Combo(form, SWT.READ_ONLY);
        choices.forEach(combo::add);
        combo.select(0);
        GridDataFactory.fillDefaults().span(2, 1).hint(300, SWT.DEFAULT).applyTo(combo);
        combo.addListener(SWT.Selection, event -> chosen.accept(combo.getSelectionIndex()));
        return combo;
    }
}
