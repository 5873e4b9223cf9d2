package org.flowshop.dsl.ui.wizards;

import java.nio.charset.Charset;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Group;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.flowshop.io.read.Dates;
import org.flowshop.io.read.ReadOptions;
import org.flowshop.io.read.ReadOptions.DecimalMark;
import org.flowshop.io.read.ReadOptions.JobsIn;
import org.flowshop.io.read.ReadOptions.Separator;
import org.flowshop.io.read.Unit;
import org.flowshop.io.read.WorkingHours;

/** The fields that correct how a file is read. Each stands for the command line's flag of the same name. */
final class Corrections {
    private static final Pattern FLAG = Pattern.compile("(pass )?--([a-z])([a-z-]*)");
    private static final List<Boolean> YES_NO = List.of(true, false);
    private static final List<Charset> ENCODINGS = Stream.of(
                    "UTF-8",
                    "UTF-16",
                    "windows-1252",
                    "windows-1250",
                    "windows-1251",
                    "windows-1253",
                    "windows-1254",
                    "windows-1256",
                    "Shift_JIS",
                    "GB18030",
                    "Big5",
                    "EUC-KR")
            .filter(Charset::isSupported)
            .map(Charset::forName)
            .toList();

    private final Group group;
    private final Runnable changed;
    private final Supplier<ReadOptions> options;

    Corrections(Composite parent, Runnable changed) {
        this.changed = changed;
        group = new Group(parent, SWT.NONE);
        group.setText("Correct the reading");
        GridLayoutFactory.swtDefaults().numColumns(8).applyTo(group);
        GridDataFactory.fillDefaults().span(3, 1).applyTo(group);
        var jobsIn = choice("Jobs in", List.of(JobsIn.values()));
        var header = choice("Header", YES_NO);
        var names = choice("Names", YES_NO);
        var sizeLine = choice("Size line", YES_NO);
        var encoding = choice("Encoding", ENCODINGS);
        var separator = choice("Separator", List.of(Separator.values()));
        var decimal = choice("Decimal", List.of(DecimalMark.values()));
        var unit = choice("Unit", List.of(Unit.values()));
        var ignored = columns("Ignore column");
        var machines = columns("Machine column");
        var start = text("Start", "for calendar dates: 2025-03-03 06:00", 3);
        var hours = text("Hours", "Mon-Fri 6-22", 1);
        var order = choice("Dates", List.of(Dates.Order.values()));
        options = () -> new ReadOptions(
                jobsIn.get(),
                header.get(),
                names.get(),
                sizeLine.get(),
                encoding.get(),
                separator.get(),
                decimal.get(),
                unit.get(),
                ignored.get(),
                machines.get(),
                new Dates(
                        start.get().map(Dates::parseStart),
                        hours.get().map(WorkingHours::parse).orElse(WorkingHours.ALWAYS),
                        order.get()));
    }

    /** Throws an {@link IllegalArgumentException}, in words for users, where a field cannot be read. */
    ReadOptions options() {
        return options.get();
    }

    /** Turns the flags that a reader's message names into these fields' labels. */
    static String reword(String message) {
        return FLAG.matcher(message.replace("--instance", "--shop"))
                .replaceAll(flag -> (flag.group(1) == null ? "" : "choose ") + "'"
                        + flag.group(2).toUpperCase(Locale.ROOT) + flag.group(3).replace('-', ' ') + "'");
    }

    private <T> Supplier<Optional<T>> choice(String label, List<T> values) {
        new Label(group, SWT.NONE).setText(label + ":");
        Combo combo = new Combo(group, SWT.READ_ONLY);
        combo.add("detect");
        for (T value : values) {
            combo.add(
                    value instanceof Boolean yes
                            ? yes ? "yes" : "no"
                            : value.toString().toLowerCase(Locale.ROOT));
        }
        combo.select(0);
        GridDataFactory.fillDefaults().grab(true, false).hint(110, SWT.DEFAULT).applyTo(combo);
        combo.addListener(SWT.Selection, event -> changed.run());
        return () -> combo.getSelectionIndex() < 1
                ? Optional.empty()
                : Optional.of(values.get(combo.getSelectionIndex() - 1));
    }

    private Supplier<List<String>> columns(String label) {
        Supplier<Optional<String>> typed = text(label, "names or numbers, with ; between", 3);
        return () -> Stream.of(typed.get().orElse("").split(";"))
                .map(String::strip)
                .filter(name -> !name.isEmpty())
                .toList();
    }

    private Supplier<Optional<String>> text(String label, String hint, int span) {
        new Label(group, SWT.NONE).setText(label + ":");
        Text text = new Text(group, SWT.BORDER);
        text.setMessage(hint);
        GridDataFactory.fillDefaults().span(span, 1).hint(110, SWT.DEFAULT).applyTo(text);
        text.addListener(SWT.Modify, event -> changed.run());
        return () -> Optional.of(text.getText().strip()).filter(typed -> !typed.isEmpty());
    }
}
