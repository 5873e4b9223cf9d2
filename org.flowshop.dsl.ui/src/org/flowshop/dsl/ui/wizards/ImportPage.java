package org.flowshop.dsl.ui.wizards;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.flowshop.dsl.ui.base.DebouncedJob;
import org.flowshop.dsl.ui.widgets.TextTable;
import org.flowshop.io.Figures;
import org.flowshop.io.PlainText;
import org.flowshop.io.read.ReadOptions;

/** Picks a foreign file, shows how it is read, and takes corrections. */
final class ImportPage extends FormPage {
    private static final String INTRODUCTION =
            "Choose a spreadsheet (xlsx, csv, tsv) or a benchmark file, then check the preview.";
    private static final long TYPING_PAUSE_MILLIS = 150;

    private final String folder;
    private String file;
    private Destination destination = new Destination("");
    private String suggested = "";
    private Preview preview = Preview.NONE;
    private Runnable reread = () -> {};
    private int asked;
    private boolean current;

    ImportPage(String file, String folder) {
        super("Import a Shop", INTRODUCTION);
        this.file = file;
        this.folder = folder;
    }

    boolean finish() {
        return destination.create(preview.text(), this);
    }

    @Override
    void fill(Composite form) {
        fileField(form, "&File:", file, SWT.OPEN, typed -> {
            file = typed.strip();
            reread.run();
        });
        Combo shops = choice(form, "&Shop:", List.of(), index -> reread.run());
        Corrections corrections = new Corrections(form, () -> reread.run());
        TextTable table = new TextTable(form, SWT.BORDER | SWT.SINGLE);
        GridDataFactory.fillDefaults()
                .grab(true, true)
                .span(3, 1)
                .hint(600, 140)
                .applyTo(table.control());
        Text notes = new Text(form, SWT.MULTI | SWT.WRAP | SWT.V_SCROLL | SWT.READ_ONLY | SWT.BORDER);
        GridDataFactory.fillDefaults().span(3, 1).hint(600, 130).applyTo(notes);
        Text target = field(form, "Save &as:", "", 2, typed -> destination = new Destination(typed));

        DebouncedJob reader = new DebouncedJob("Reading the file to import", form::isDisposed);
        reread = () -> {
            int request = ++asked;
            current = false;
            setPageComplete(false);

            reader.compute(TYPING_PAUSE_MILLIS, reading(corrections, shops.getSelectionIndex()), read -> {
                if (request == asked) {
                    preview = read;
                    current = true;
                    read.showIn(table);
                    notes.setText(String.join("\n", read.notes()));
                    offer(shops, target);
                    check();
                }
            });
        };
        if (!file.isEmpty()) {
            reread.run();
        }
    }

    @Override
    Optional<String> problem() {
        return preview.shop().isEmpty()
                ? preview.notes().stream().findFirst().or(() -> Optional.of(INTRODUCTION))
                : destination.problem();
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
            List<String> instances = preview.instances();
            return () -> new Preview(instances, Optional.empty(), List.of(String.valueOf(halfTyped.getMessage())), "");
        }
    }

    private void offer(Combo shops, Text target) {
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
        preview.shop().ifPresent(shop -> {
            setDescription("Read " + Figures.count(shop.jobs().size(), "job") + " on "
                    + Figures.count(shop.machines().size(), "machine") + ". If that is not right, correct it below.");
            if (target.getText().equals(suggested)) {
                suggested = Destination.suggest(folder, shop.name().replaceAll("[^\\p{L}\\p{N}_ -]+", "-"));
                target.setText(suggested);
            }
        });
    }
}
