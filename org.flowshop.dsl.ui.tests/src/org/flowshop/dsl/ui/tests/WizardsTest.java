package org.flowshop.dsl.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchWizard;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.wizards.IWizardRegistry;
import org.flowshop.dsl.ui.base.Ids;
import org.flowshop.dsl.ui.base.UiThread;
import org.flowshop.io.InputException;
import org.flowshop.io.read.ForeignFile;
import org.flowshop.io.read.options.ReadOptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WizardsTest extends Workbench {
    private final IWorkbench workbench = PlatformUI.getWorkbench();

    @Test
    void aNewFileRunsAsItIs() throws Throwable {
        Screen.inDialog(
                "New Flow Shop",
                wizard(workbench.getNewWizardRegistry(), "org.flowshop.newShop"),
                dialog -> Screen.press(dialog, "Finish"));
        awaitEditor("shop.fshop").click("Run");
        assertEquals("optimal", Screen.awaitResults(1).get("Status"));
    }

    @Test
    void theExamplesAreCopiedAndOneIsOpened() throws Throwable {
        workbench.showPerspective(
                "org.eclipse.ui.resourcePerspective", UiThread.page().getWorkbenchWindow());
        Screen.inDialog(
                "New Examples Project",
                wizard(workbench.getNewWizardRegistry(), "org.flowshop.newExamples"),
                dialog -> Screen.press(dialog, "Finish"));
        assertTrue(awaitEditor("paint-line.fshop").text().contains("machines"));
        assertEquals(Ids.PERSPECTIVE, UiThread.page().getPerspective().getId());
        assertTrue(ResourcesPlugin.getWorkspace()
                        .getRoot()
                        .getProject("Flow Shop Examples")
                        .members()
                        .length
                > 5);
    }

    @Test
    void theImportShowsTheSheetAndKeepsItsCorrectionsForTheNext(@TempDir Path folder) throws Throwable {
        String header = "Job;Cut;Weld;Trolleys;Due\n";
        Path sheet = Files.writeString(
                folder.resolve("orders.csv"), header + "Door;5,5;1;2;9\nGate;1;5;1;7\nSample;2;2;1;8\n");
        Screen.inDialog("Import a Shop", wizard(workbench.getImportWizardRegistry(), "org.flowshop.import"), dialog -> {
            Screen.type(dialog, "File", folder.resolve("missing.csv").toString());
            awaitText(dialog, "no such file");
            assertFalse(Screen.button(dialog, "Finish").isEnabled());
            Screen.type(dialog, "File", sheet.toString());
            awaitText(dialog, "Warning in row 1: read column 'Trolleys' as a machine");
            Table preview = Screen.all(Table.class, dialog).get(0);
            assertEquals(List.of("2", "Door", "5,5", "1", "2", "9"), Screen.row(preview, 1));
            assertEquals("Trolleys", Screen.row(preview, 0).get(4));
            assertNotEquals(
                    preview.getItem(0).getBackground(3), preview.getItem(0).getBackground(4));
            Screen.press(dialog, "'Trolleys' as left out");
            Screen.await("the remedy", () -> preview.getColumn(4).getText().startsWith("left out"));
            Screen.item(Screen.item(preview.getMenu(), "Weld").getMenu(), "weight")
                    .notifyListeners(SWT.Selection, new Event());
            Screen.await("the role", () -> preview.getColumn(3).getText().startsWith("weight"));
            Event untick = new Event();
            untick.detail = SWT.CHECK;
            untick.item = preview.getItem(3);
            assertTrue(preview.getItem(3).getChecked());
            preview.getItem(3).setChecked(false);
            preview.notifyListeners(SWT.Selection, untick);
            awaitText(dialog, "read 2 jobs");
            Screen.button(dialog, "Keep these choices for sheets with the same header")
                    .setSelection(true);
            Screen.press(dialog, "Finish");
        });
        String text = awaitEditor("orders.fshop").text();
        assertTrue(text.contains("machines Cut\n\njob Door [5.5] due 9\njob Gate [  1] due 7 weight 5\n"), text);

        Path next = Files.writeString(folder.resolve("next.csv"), header + "Sample;2;2;1;8\nHatch;4;3;2;6\n");
        Screen.inDialog("Import a Shop", wizard(workbench.getImportWizardRegistry(), "org.flowshop.import"), dialog -> {
            Screen.type(dialog, "File", next.toString());
            Screen.press(dialog, "Finish");
        });
        text = awaitEditor("next.fshop").text();
        assertTrue(text.contains("machines Cut\n\njob Hatch [4] due 6 weight 3\n"), text);
    }

    private static void awaitText(Shell dialog, String part) {
        Screen.await(part, () -> Screen.all(Text.class, dialog).stream()
                .anyMatch(text -> text.getText().contains(part)));
    }

    @ParameterizedTest
    @CsvSource({"html, <!doctype html", "xlsx, pk", "png, png", "svg, <svg", "csv, weld", "json, \"makespan\""})
    void theExportWritesEveryFormat(String extension, String content, @TempDir Path folder) throws Throwable {
        open(SHOP).click("Run");
        Screen.awaitResults(1);
        Path file = folder.resolve("result." + extension);
        Screen.inDialog("Export a Result", () -> Screen.tool(Ids.RESULTS, "Export..."), dialog -> {
            Screen.type(dialog, "File", file.toString());
            Screen.press(dialog, "Finish");
        });
        assertTrue(Files.readString(file, StandardCharsets.ISO_8859_1)
                .toLowerCase(Locale.ROOT)
                .contains(content));
        if (extension.equals("xlsx")) {
            // Reading a workbook needs other libraries of the site than writing one.
            assertThrows(InputException.class, () -> ForeignFile.open(file, ReadOptions.INFERRED)
                    .read(Optional.of("none")));
        }
    }

    private Executable wizard(IWizardRegistry registry, String id) {
        return () -> {
            IWorkbenchWizard wizard = registry.findWizard(id).createWizard();
            wizard.init(workbench, StructuredSelection.EMPTY);
            new WizardDialog(UiThread.page().getWorkbenchWindow().getShell(), wizard).open();
        };
    }

    private static Editor awaitEditor(String name) {
        Screen.await(
                name,
                () -> UiThread.page().getActiveEditor() != null
                        && Editor.active().part().getTitle().equals(name));
        return Editor.active();
    }

    /** From Monday 6:00, the end of Tuesday is two days of 16 working hours away. */
    @Test
    void theImportCountsCalendarDatesFromAStart(@TempDir Path folder) throws Throwable {
        Path sheet = Files.writeString(
                folder.resolve("week.csv"), "Job,Cut,Weld,Due\nDoor,5,1,2025-03-04\nGate,1,5,2025-03-03\n");
        Screen.inDialog("Import a Shop", wizard(workbench.getImportWizardRegistry(), "org.flowshop.import"), dialog -> {
            Screen.type(dialog, "File", sheet.toString());
            awaitText(dialog, "need the start of the schedule");
            Screen.type(dialog, "Start", "Monday");
            awaitText(dialog, "is not a date");
            Screen.type(dialog, "Start", "2025-03-03 06:00");
            Screen.type(dialog, "Hours", "Mon-Fri 6-22");
            Screen.pick(dialog, "Unit", "h");
            Screen.press(dialog, "Finish");
        });
        String text = awaitEditor("week.fshop").text();
        assertTrue(text.contains("job Door [5, 1] due 2025-03-04\njob Gate [1, 5] due 2025-03-03\n"), text);
        assertTrue(text.contains("minimize tardiness"), text);
    }
}
