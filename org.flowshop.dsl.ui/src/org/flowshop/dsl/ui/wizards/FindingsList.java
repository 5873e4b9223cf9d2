package org.flowshop.dsl.ui.wizards;

import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Text;
import org.flowshop.dsl.ui.base.UiThread;
import org.flowshop.io.PlainText;
import org.flowshop.io.read.options.Choice;
import org.flowshop.io.read.report.Finding;

/** Lists a reading's errors, warnings and notes, with a button for each remedy of the first that is still open. */
final class FindingsList {
    private static final String PLAIN = "Nothing had to be guessed or left out.";
    private static final int BUTTON_HEIGHT = 36;

    private final Text text;
    private final Composite buttons;
    private final Consumer<Choice> chosen;

    FindingsList(Composite form, Consumer<Choice> chosen) {
        this.chosen = chosen;
        buttons = new Composite(form, SWT.NONE);
        GridDataFactory.fillDefaults().span(3, 1).hint(600, BUTTON_HEIGHT).applyTo(buttons);
        text = new Text(form, SWT.MULTI | SWT.WRAP | SWT.V_SCROLL | SWT.READ_ONLY | SWT.BORDER);
        GridDataFactory.fillDefaults().span(3, 1).hint(600, 100).applyTo(text);
    }

    static String wording(Finding finding) {
        String place = " in row " + finding.place().line() + ": ";
        String start =
                switch (finding.severity()) {
                    case ERROR -> "Error" + place;
                    case WARNING -> "Warning" + place;
                    case NOTE -> "Note: ";
                };
        return start + finding.message(Corrections::wording);
    }

    void show(List<Finding> findings) {
        List<Finding> sorted = findings.stream()
                .sorted(Comparator.comparing(Finding::severity).reversed())
                .toList();
        text.setText(
                sorted.isEmpty()
                        ? PLAIN
                        : String.join(
                                "\n", sorted.stream().map(FindingsList::wording).toList()));
        Stream.of(buttons.getChildren()).forEach(Control::dispose);
        List<Choice> remedies = sorted.stream()
                .filter(finding -> finding.severity() != Finding.Severity.NOTE
                        && !finding.remedies().isEmpty())
                .limit(1)
                .flatMap(finding -> finding.remedies().stream())
                .filter(Choice::isComplete)
                .toList();
        for (Choice remedy : remedies) {
            Button button = new Button(buttons, SWT.PUSH);
            button.setText(UiThread.literal(PlainText.of(Corrections.wording(remedy)
                    .replaceFirst("^ticking", "Keep")
                    .replaceFirst("^unticking", "Leave out"))));
            button.addListener(SWT.Selection, event -> chosen.accept(remedy));
        }
        GridLayoutFactory.fillDefaults()
                .numColumns(Math.max(1, remedies.size()))
                .applyTo(buttons);
        buttons.layout();
    }
}
