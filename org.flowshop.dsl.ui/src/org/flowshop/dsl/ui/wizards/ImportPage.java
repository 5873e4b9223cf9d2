package org.flowshop.dsl.ui.wizards;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.jface.dialogs.IMessageProvider;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.flowshop.dsl.ui.base.DebouncedJob;
import org.flowshop.io.Figures;
import org.flowshop.io.PlainText;
import org.flowshop.io.read.options.Choice;
import org.flowshop.io.read.options.ReadOptions;
import org.flowshop.io.read.report.Finding;
import org.flowshop.solver.Shop;

/** Picks a foreign file, shows its sheet and how it is read, and takes corrections. */
final class ImportPage extends FormPage {
    private static final String INTRODUCTION =
            "Choose a spreadsheet (xlsx, xls, ods, csv) or a research file, then check the preview.";
    private static final long TYPING_PAUSE_MILLIS = 150;

    private final String folder;
    private String file;
    private Destination destination = new Destination("");
    private String suggested = "";
    private Preview preview = Preview.NONE;
    private Runnable reread = () -> {};
    private Runnable leaveSheet = () -> {};
    private Runnable keepChoices = () -> {};

    /** That of the sheet as it was first read, before any choice. */
    private String header = "";

    private int asked;
    private boolean current;

    ImportPage(String file, String folder) {
        super("Import a Shop", INTRODUCTION);
        this.file = file;
        this.folder = folder;
    }

    boolean finish() {
        keepChoices.run();
        return destination.create(preview.text(), this);
    }

    @Override
    void fill(Composite form) {
        fileField(form, "&File:", file, SWT.OPEN, typed -> {
            file = typed.strip();
            leaveSheet.run();
        });
        Combo shops = choice(form, "&Shop:", List.of(), index -> leaveSheet.run());
        Corrections corrections = new Corrections(form, () -> reread.run());
        SheetTable table = new SheetTable(form, corrections::choose);
        GridDataFactory.fillDefaults()
                .grab(true, true)
                .span(3, 1)
                .hint(600, 190)
                .applyTo(table.control());
        FindingsList findings = new FindingsList(form, corrections::choose);
        Button keep = new Button(form, SWT.CHECK);
        keep.setText("&Keep these choices for sheets with the same header");
        GridDataFactory.fillDefaults().span(2, 1).applyTo(keep);
        Button reset = new Button(form, SWT.PUSH);
        reset.setText("&Reset");
        reset.addListener(SWT.Selection, event -> corrections.reset());
        Text target = field(form, "Save &as:", "", 2, typed -> destination = new Destination(typed));
        DebouncedJob reader = new DebouncedJob("Reading the file to import", form::isDisposed);
        reread = () -> {
            int request = ++asked;
            current = false;
            setPageComplete(false);
            reader.compute(TYPING_PAUSE_MILLIS, reading(corrections, shops.getSelectionIndex()), read -> {
                if (request == asked && !recallsChoices(read, corrections, keep)) {
                    preview = read;
                    current = true;
                    table.show(read.attempt().sheet(), read.attempt().findings());
                    findings.show(read.attempt().findings());
                    offer(shops);
                    read.attempt().shop().ifPresent(shop -> describe(shop, target));
                    check();
                }
            });
        };
        leaveSheet = () -> {
            header = "";
            corrections.leaveSheet();
            reread.run();
        };
        keepChoices =
                () -> new KeptChoices(header).save(keep.getSelection() ? corrections.options() : ReadOptions.INFERRED);
        if (!file.isEmpty()) {
            reread.run();
        }
    }

    @Override
    Optional<String> problem() {
        if (preview.attempt().shop().isPresent()) {
            return destination.problem();
        }
        return preview.attempt().findings().stream()
                .findFirst()
                .map(FindingsList::wording)
                .or(() -> Optional.of(INTRODUCTION));
    }

    @Override
    public boolean isPageComplete() {
        return current && super.isPageComplete();
    }

    /** Takes the fields' values now, and leaves the reading for another thread. */
    private Supplier<Preview> reading(Corrections corrections, int instance) {
        String path = file;
        try {
            ReadOptions options = corrections.options();
            return () -> path.isEmpty() ? Preview.NONE : Preview.of(path, options, instance);
        } catch (IllegalArgumentException halfTyped) {
            Preview refused = preview.refused(String.valueOf(halfTyped.getMessage()));
            return () -> refused;
        }
    }

    /** On meeting a sheet, makes the choices that were kept for its header, which starts another reading. */
    private boolean recallsChoices(Preview read, Corrections corrections, Button keep) {
        if (!header.isEmpty() || read.attempt().sheet().height() == 0) {
            return false;
        }
        header = read.attempt().sheet().header().orElse(file);
        List<Choice> kept = new KeptChoices(header)
                .load().stream().filter(read.attempt().sheet()::concerns).toList();
        keep.setSelection(!kept.isEmpty());
        kept.forEach(corrections::choose);
        return !kept.isEmpty();
    }

    private void offer(Combo shops) {
        List<String> names = preview.instances().stream().map(PlainText::of).toList();
        if (!names.equals(List.of(shops.getItems()))) {
            boolean wasFirst = shops.getSelectionIndex() < 1;
            shops.setItems(names.toArray(String[]::new));
            shops.select(0);
            if (!wasFirst) {
                reread.run();
            }
        }
        shops.setEnabled(names.size() > 1);
    }

    private void describe(Shop shop, Text target) {
        String size = "Read " + Figures.count(shop.jobs().size(), "job") + " on "
                + Figures.count(shop.machines().size(), "machine");
        long doubts = preview.attempt().findings().stream()
                .filter(finding -> finding.severity() == Finding.Severity.WARNING)
                .count();
        if (preview.attempt().lacksDueDates()) {
            setMessage(
                    size + ". When does the plan start? Without a Start, the due dates are left out.",
                    IMessageProvider.WARNING);
        } else if (doubts > 0) {
            setMessage(
                    size + ", with " + Figures.count(doubts, "doubt") + ". Check the marked cells.",
                    IMessageProvider.WARNING);
        } else {
            setMessage(size + ". Click a heading to change a column's role, and tick the rows that are jobs.");
        }
        if (target.getText().equals(suggested)) {
            suggested = Destination.suggest(folder, shop.name().replaceAll("[^\\p{L}\\p{N}_ -]+", "-"));
            target.setText(suggested);
        }
    }
}
