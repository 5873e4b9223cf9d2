package org.flowshop.dsl.ui.launch;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.debug.core.ILaunchConfiguration;
import org.eclipse.debug.core.ILaunchConfigurationWorkingCopy;
import org.eclipse.debug.ui.AbstractLaunchConfigurationTab;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Group;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Text;
import org.flowshop.dsl.editor.Symbol;
import org.flowshop.dsl.ui.base.DebouncedJob;
import org.flowshop.dsl.ui.base.Icon;
import org.flowshop.dsl.ui.base.Services;
import org.flowshop.dsl.ui.base.Source;
import org.flowshop.dsl.ui.base.UiThread;
import org.flowshop.solver.Problem;
import org.flowshop.solver.Run;

/** Edits a configuration: the file, what to start in it, and the overrides. */
final class SolveTab extends AbstractLaunchConfigurationTab {
    /** The text and combo fields, by attribute. */
    private final Map<String, Field> fields = new LinkedHashMap<>();

    @Override
    public String getName() {
        return "Flow Shop";
    }

    @Override
    public Image getImage() {
        return Icon.SHOP.image();
    }

    @Override
    public void createControl(Composite parent) {
        Composite page = new Composite(parent, SWT.NONE);
        GridLayoutFactory.swtDefaults().numColumns(3).applyTo(page);
        setControl(page);
        Text file = text(page, "&File:", LaunchTarget.FILE, 1);
        createPushButton(page, "&Browse...", null).addListener(SWT.Selection, event -> browse(file));

        Combo kind = combo(page, "Sta&rt:", SWT.READ_ONLY);
        Stream.of(LaunchTarget.Kind.values()).forEach(each -> kind.add(each.label));
        fields.put(
                LaunchTarget.KIND,
                new Field(
                        () -> LaunchTarget.Kind.values()[Math.max(0, kind.getSelectionIndex())].id(),
                        id -> kind.select(LaunchTarget.Kind.byId(id).ordinal())));
        Combo name = combo(page, "Na&med:", SWT.NONE);
        name.setToolTipText("Leave this empty for the file's first.");
        fields.put(LaunchTarget.NAME, new Field(name::getText, name::setText));
        DebouncedJob reading = new DebouncedJob("Reading the file's runs", page::isDisposed);
        Listener offerNames = event -> {
            LaunchTarget.Kind chosen = LaunchTarget.Kind.values()[Math.max(0, kind.getSelectionIndex())];
            name.setEnabled(chosen != LaunchTarget.Kind.ALL);
            String spelled = file.getText();
            reading.compute(200, () -> names(spelled, chosen), names -> offer(name, names));
        };
        file.addListener(SWT.Modify, offerNames);
        kind.addListener(SWT.Modify, offerNames);

        Group group = new Group(page, SWT.NONE);
        group.setText("Overrides (leave empty to keep the run's own)");
        GridLayoutFactory.swtDefaults().numColumns(3).applyTo(group);
        GridDataFactory.fillDefaults().span(3, 1).indent(0, 10).applyTo(group);
        Combo algorithm = combo(group, Overrides.ALGORITHM.label, SWT.NONE);
        Services.solver().algorithms().forEach(known -> algorithm.add(known.id()));
        fields.put(Overrides.ALGORITHM.attribute(), new Field(algorithm::getText, algorithm::setText));
        Stream.of(Overrides.values()).skip(1).forEach(each -> text(group, each.label, each.attribute(), 2));
        kind.addListener(SWT.Modify, event -> {
            boolean searches =
                    LaunchTarget.Kind.values()[Math.max(0, kind.getSelectionIndex())].sort == Symbol.Sort.RUN;
            Stream.of(group.getChildren()).forEach(control -> control.setEnabled(searches));
        });
    }

    @Override
    public void setDefaults(ILaunchConfigurationWorkingCopy configuration) {
        Optional.ofNullable(UiThread.page().getActiveEditor())
                .flatMap(editor -> Source.of(editor.getEditorInput()))
                .filter(source -> Source.isShopFile(source.name()))
                .ifPresent(source -> new LaunchTarget(source, LaunchTarget.Kind.RUN, "").write(configuration));
    }

    @Override
    public void initializeFrom(ILaunchConfiguration configuration) {
        try {
            for (Map.Entry<String, Field> field : fields.entrySet()) {
                field.getValue().show.accept(configuration.getAttribute(field.getKey(), ""));
            }
        } catch (CoreException failure) {
            setErrorMessage(failure.getMessage());
        }
    }

    @Override
    public void performApply(ILaunchConfigurationWorkingCopy configuration) {
        configuration.setAttribute(LaunchTarget.FORMAT, LaunchTarget.CURRENT_FORMAT);
        fields.forEach((attribute, field) -> {
            String value = field.read.get();
            configuration.setAttribute(
                    attribute, value.isEmpty() && !attribute.equals(LaunchTarget.NAME) ? null : value);
        });
    }

    @Override
    public boolean isValid(ILaunchConfiguration configuration) {
        Optional<String> problem;
        try {
            Run run = Overrides.apply(Overrides.in(configuration), Run.DEFAULT);
            problem = Files.isRegularFile(
                            LaunchTarget.read(configuration).source().path())
                    ? Services.solver().check(run).stream()
                            .filter(Problem::isError)
                            .map(Problem::message)
                            .findFirst()
                    : Optional.of("Choose a .fshop file.");
        } catch (CoreException | IllegalArgumentException bad) {
            problem = Optional.ofNullable(bad.getMessage());
        }
        setErrorMessage(problem.isPresent() ? problem.get() : null);
        return problem.isEmpty();
    }

    /** The same as have a link in the editor, so also while the file has an error. */
    private static List<String> names(String spelled, LaunchTarget.Kind kind) {
        try {
            return Symbol.startable(LaunchTarget.locate(spelled).analyse().text()).stream()
                    .filter(symbol -> symbol.sort() == kind.sort)
                    .map(Symbol::name)
                    .toList();
        } catch (CoreException shownByIsValid) {
            return List.of();
        }
    }

    /** Changes the list and leaves the text, so that the dialog sees no edit. */
    private static void offer(Combo combo, List<String> names) {
        if (!names.equals(List.of(combo.getItems()))) {
            String typed = combo.getText();
            combo.setItems(names.toArray(String[]::new));
            combo.setText(typed);
        }
    }

    private void browse(Text file) {
        FileDialog dialog = new FileDialog(getShell(), SWT.OPEN);
        dialog.setFilterExtensions(new String[] {"*.fshop"});
        Optional.ofNullable(dialog.open())
                .ifPresent(path -> file.setText(LaunchTarget.spell(new Source(Path.of(path)))));
    }

    private Text text(Composite parent, String label, String attribute, int span) {
        new Label(parent, SWT.NONE).setText(label);
        Text text = new Text(parent, SWT.BORDER);
        watch(text, span);
        fields.put(attribute, new Field(text::getText, text::setText));
        return text;
    }

    private Combo combo(Composite parent, String label, int style) {
        new Label(parent, SWT.NONE).setText(label);
        Combo combo = new Combo(parent, style);
        watch(combo, 2);
        return combo;
    }

    private void watch(Control control, int span) {
        GridDataFactory.fillDefaults()
                .grab(true, false)
                .span(span, 1)
                .hint(200, SWT.DEFAULT)
                .applyTo(control);
        control.addListener(SWT.Modify, event -> scheduleUpdateJob());
    }

    private record Field(Supplier<String> read, Consumer<String> show) {}
}
