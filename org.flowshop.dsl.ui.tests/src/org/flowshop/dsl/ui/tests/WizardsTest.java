package org.flowshop.dsl.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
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
import org.flowshop.io.read.ReadOptions;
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
    void theImportShowsAPreviewThatCanBeCorrected(@TempDir Path folder) throws Throwable {
        Path sheet = Files.writeString(
                folder.resolve("orders.csv"), "Job;Cut;Weld;Price;Due\nDoor;5,5;1;99;9\nGate;1;5;80;7\n");
        Screen.inDialog("Import a Shop", wizard(workbench.getImportWizardRegistry(), "org.flowshop.import"), dialog -> {
            Screen.type(dialog, "File", folder.resolve("missing.csv").toString());
            Screen.await("the error", () -> Screen.all(Text.class, dialog).stream()
                    .anyMatch(text -> text.getText().contains("no such file")));
            assertFalse(Screen.button(dialog, "Finish").isEnabled());

            Screen.type(dialog, "File", sheet.toString());
            Table preview = Screen.all(Table.class, dialog).get(0);
            Screen.await("the preview", () -> preview.getItemCount() == 2);
            Screen.type(dialog, "Ignore column", "Price; Weld");
            Screen.pick(dialog, "Jobs in", "rows");
            Screen.await("the correction", () -> Screen.row(preview, 0).equals(List.of("Door", "5.5", "9")));
            Screen.press(dialog, "Finish");
        });
        String text = awaitEditor("orders.fshop").text();
        assertTrue(text.contains("machines Cut\n\njob Door [5.5] due 9\njob Gate [  1] due 7\n"), text);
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
            Screen.type(dialog, "Start", "Monday");
            Screen.await("the error", () -> Screen.all(Text.class, dialog).stream()
                    .anyMatch(text -> text.getText().contains("is not a date")));
            Screen.type(dialog, "Start", "2025-03-03 06:00");
            Screen.type(dialog, "Hours", "Mon-Fri 6-22");
            Screen.pick(dialog, "Unit", "h");
            Screen.press(dialog, "Finish");
        });
        String text = awaitEditor("week.fshop").text();
        assertTrue(text.contains("job Door [5, 1] due 32\njob Gate [1, 5] due 16\n"), text);
        assertTrue(text.contains("minimize tardiness"), text);
    }
}
