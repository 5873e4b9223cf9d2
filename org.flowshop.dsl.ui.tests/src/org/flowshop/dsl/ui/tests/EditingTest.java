package org.flowshop.dsl.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.core.filesystem.EFS;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.core.runtime.preferences.IEclipsePreferences;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.ITextHoverExtension2;
import org.eclipse.jface.text.Region;
import org.eclipse.jface.text.contentassist.ContentAssistant;
import org.eclipse.jface.text.contentassist.ICompletionProposal;
import org.eclipse.jface.text.quickassist.IQuickAssistProcessor;
import org.eclipse.jface.text.source.ICharacterPairMatcher;
import org.eclipse.jface.text.source.TextInvocationContext;
import org.eclipse.jface.text.source.projection.ProjectionViewer;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.dialogs.PreferencesUtil;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.texteditor.ITextEditor;
import org.eclipse.ui.views.properties.IPropertySheetEntry;
import org.eclipse.ui.views.properties.PropertySheet;
import org.flowshop.dsl.ui.base.Services;
import org.flowshop.dsl.ui.base.UiThread;
import org.flowshop.io.TextDecoder;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class EditingTest extends Workbench {
    @Test
    void coloursAKeywordUsedAsANameAsAName() throws Exception {
        Editor editor = open("machines job\njob A [1]\n");
        Screen.await("colours", () -> editor.style(0)
                .filter(style -> style.fontStyle == SWT.BOLD)
                .isPresent());
        assertEquals(SWT.BOLD, editor.style(13).orElseThrow().fontStyle);
        assertEquals(SWT.NORMAL, editor.style(9).orElseThrow().fontStyle);
        assertEquals(editor.style(17).orElseThrow().foreground, editor.style(9).orElseThrow().foreground);

        editor.document().replace(13, 0, "// ");
        Screen.await("the comment's colour", () -> editor.style(16)
                .filter(style -> style.fontStyle == SWT.NORMAL)
                .isPresent());
    }

    @Test
    void marksProblemsWhileTypingAndFixesThem() throws Exception {
        Editor editor = open(SHOP);
        IFile file = project.getFile("line.fshop");
        editor.append("run R { algorithm nhe }");
        Screen.await(
                "a marker",
                () -> !problems(file).isEmpty() && !editor.annotations("error").isEmpty());
        assertEquals(List.of("4: unknown algorithm 'nhe'; did you mean 'neh'?"), problems(file));

        IQuickAssistProcessor fixes =
                editor.configuration().getQuickAssistAssistant(editor.viewer()).getQuickAssistProcessor();
        var context = new TextInvocationContext(editor.viewer(), editor.text().indexOf("nhe"), 0);
        Screen.await("a fix", () -> fixes.computeQuickAssistProposals(context).length == 1);
        fixes.computeQuickAssistProposals(context)[0].apply(editor.document());
        assertEquals(SHOP + "run R { algorithm neh }", editor.text());
        Screen.await("the marker to go", () -> problems(file).isEmpty());
    }

    @Test
    void checksClosedFilesAndFixesThemFromTheProblemsView() throws Exception {
        IFile file = file("closed.fshop", SHOP + "job C [1]");
        Screen.await("a marker", () -> problems(file).size() == 1);
        IMarker marker = file.findMarkers(IMarker.PROBLEM, true, IResource.DEPTH_ZERO)[0];
        IDE.getMarkerHelpRegistry().getResolutions(marker)[0].run(marker);
        Screen.await(
                "the fix",
                () -> Editor.active().text().endsWith("job C [1, 0]")
                        && problems(file).isEmpty());

        UiThread.page().closeAllEditors(false);
        Screen.await("the unsaved fix to be forgotten", () -> problems(file).size() == 1);
    }

    @Test
    void completesAndHovers() throws Exception {
        Editor editor = open(SHOP + "sche");
        ContentAssistant assistant = (ContentAssistant) editor.configuration().getContentAssistant(editor.viewer());
        ICompletionProposal[] proposals = assistant
                .getContentAssistProcessor(IDocument.DEFAULT_CONTENT_TYPE)
                .computeCompletionProposals(editor.viewer(), editor.text().length());
        proposals[0].apply(editor.document());
        assertEquals(SHOP + "schedule Today [B, A]", editor.text());

        var hover = (ITextHoverExtension2)
                editor.configuration().getTextHover(editor.viewer(), IDocument.DEFAULT_CONTENT_TYPE);
        Supplier<Optional<Object>> shown =
                () -> Optional.ofNullable(hover.getHoverInfo2(editor.viewer(), new Region(SHOP.indexOf("B"), 0)));
        assertEquals("Job B\nTotal time: 6", Screen.awaitValue("a hover", shown));
    }

    @Test
    void formatsAndTogglesCommentsInOneUndoEach() throws Exception {
        String typed = "machines M job A [1] job Long [100]";
        Editor editor = open(typed);
        editor.caret(0);
        Screen.command("org.flowshop.format");
        Screen.await("the format", () -> editor.text().equals("machines M\njob A    [  1]\njob Long [100]\n"));
        editor.part().selectAndReveal(11, 20);
        Screen.command("org.flowshop.toggleComment");
        assertEquals("machines M\n// job A    [  1]\n// job Long [100]\n", editor.text());
        editor.viewer().getUndoManager().undo();
        editor.viewer().getUndoManager().undo();
        assertEquals(typed, editor.text());
    }

    @Test
    void findsMarksAndRenamesAName() throws Throwable {
        Editor editor = open(SHOP + "schedule S [A, B]");
        editor.caret(editor.text().lastIndexOf('A'));
        Screen.await("occurrences", () -> editor.annotations("occurrence").size() == 2);
        Screen.command("org.flowshop.goToDefinition");
        Screen.await("the definition", () -> editor.viewer().getSelectedRange().x == SHOP.indexOf('A'));
        Screen.inDialog("Rename", () -> Screen.command("org.flowshop.rename"), dialog -> {
            Screen.all(Text.class, dialog).get(0).setText("B");
            assertFalse(Screen.button(dialog, "OK").isEnabled());
            Screen.all(Text.class, dialog).get(0).setText("Door 7");
            Screen.press(dialog, "OK");
        });
        assertEquals((SHOP + "schedule S [A, B]").replace("A", "\"Door 7\""), editor.text());
    }

    @Test
    void outlinesAndFolds() throws Exception {
        Editor editor = open(SHOP + "run Quick {\n  seed 1\n}\n");
        Composite outline = Screen.view(IPageLayout.ID_OUTLINE);
        Tree tree = Screen.awaitValue("the outline", () -> Screen.all(Tree.class, outline).stream()
                .filter(each -> each.getItemCount() == 3)
                .findFirst());
        assertEquals(
                List.of("Machines (2)", "Jobs (2)", "Quick"),
                Stream.of(tree.getItems()).map(TreeItem::getText).toList());
        Event click = new Event();
        click.item = tree.getItem(2);
        tree.notifyListeners(SWT.Selection, click);
        assertEquals("Quick", editor.selected());

        editor.viewer().doOperation(ProjectionViewer.COLLAPSE_ALL);
        assertEquals(
                "machines Cut, Weld\njob B [5, 1]\nrun Quick {\n",
                editor.viewer().getTextWidget().getText());
    }

    @ParameterizedTest
    @ValueSource(strings = {"windows-1252", "UTF-16", "UTF-8"})
    void editsAFileInItsOwnEncoding(String charset) throws Exception {
        String text = "machines Schweißen\njob Tür [1]\n";
        IFile file = project.getFile("saved.fshop");
        file.create(new ByteArrayInputStream(text.getBytes(charset)), true, null);
        Editor editor = new Editor((ITextEditor) IDE.openEditor(UiThread.page(), file));
        assertEquals(text, editor.text());
        editor.append("// ä");
        editor.part().doSave(new NullProgressMonitor());
        assertEquals(
                text + "// ä", TextDecoder.read(file.getLocation().toPath()).text());
    }

    @Test
    void takesItsColoursFromThePreferences() throws Throwable {
        Editor editor = open(SHOP);
        Screen.inDialog(
                "Preferences",
                () -> PreferencesUtil.createPreferenceDialogOn(null, "org.flowshop.preferences", null, null)
                        .open(),
                dialog -> {
                    assertTrue(Screen.field(Button.class, dialog, "Keywords").isEnabled());
                    Screen.press(dialog, "Cancel");
                });
        IEclipsePreferences preferences = InstanceScope.INSTANCE.getNode(Services.BUNDLE);
        preferences.put("colour.light.keyword", "1,2,3");
        Screen.await("the colour", () -> editor.style(0)
                .filter(style -> new Color(1, 2, 3).equals(style.foreground))
                .isPresent());
        preferences.remove("colour.light.keyword");
    }

    @Test
    void matchesBrackets() throws Exception {
        Editor editor = open("machines M, N\njob A [(1, 2, 3), 4]");
        ICharacterPairMatcher matcher = editor.bracketMatcher();
        assertEquals(new Region(20, 14), matcher.match(editor.document(), 21));
        assertEquals(new Region(21, 9), matcher.match(editor.document(), 30));
        assertNull(matcher.match(editor.document(), 23));
    }

    @Test
    void aProblemOfAFileOutsideTheWorkspaceLeadsToItsPlace(@TempDir Path folder) throws Exception {
        Path path = Files.writeString(folder.resolve("outside.fshop"), SHOP + "job C [1, -2]");
        Editor outside = new Editor((ITextEditor) IDE.openEditorOnFileStore(
                UiThread.page(), EFS.getLocalFileSystem().getStore(path.toUri())));
        open(SHOP);
        TreeViewer problems = (TreeViewer)
                UiThread.page().showView(IPageLayout.ID_PROBLEM_VIEW).getSite().getSelectionProvider();
        Event click = new Event();
        click.item = Screen.awaitValue("the problem's row", () -> {
            Stream.of(problems.getTree().getItems())
                    .filter(group -> !group.getExpanded())
                    .forEach(group -> problems.expandToLevel(group.getData(), 1));
            return Stream.of(problems.getTree().getItems())
                    .flatMap(group -> Stream.of(group.getItems()))
                    .filter(row -> row.getText().contains("negative"))
                    .findFirst();
        });
        problems.getTree().notifyListeners(SWT.DefaultSelection, click);
        assertEquals(outside, Editor.active());
        assertEquals("-2", outside.selected());
    }

    @Test
    void theLinkAboveTheFirstLineIsInView() throws Exception {
        StyledText text =
                open("run Quick {}\n" + SHOP + "\n".repeat(100)).viewer().getTextWidget();
        Screen.await("the link", () -> text.getLineVerticalIndent(0) > 0 && text.getTopPixel() == 0);
    }

    @Test
    void thePropertiesViewFollowsTheCaretAndTheOutlineAndEditsTheText() throws Exception {
        Editor editor = open(SHOP);
        UiThread.show(IPageLayout.ID_PROP_SHEET);
        editor.caret(0);
        Tree sheet = Screen.awaitValue("the page", EditingTest::properties);
        editor.caret(SHOP.indexOf("B ["));
        Screen.await(
                "job B",
                () -> sheet.getItemCount() == 1 && sheet.getItem(0).getText().equals("Job B"));

        Tree outline =
                Screen.all(Tree.class, Screen.view(IPageLayout.ID_OUTLINE)).get(0);
        Screen.await(
                "the outline",
                () -> outline.getItemCount() == 2 && outline.getItem(1).getItemCount() == 2);
        Event click = new Event();
        click.item = outline.getItem(1).getItem(1);
        outline.setSelection((TreeItem) click.item);
        outline.notifyListeners(SWT.Selection, click);
        Screen.await(
                "job A",
                () -> sheet.isVisible()
                        && sheet.getItemCount() == 1
                        && sheet.getItem(0).getText().equals("Job A"));

        TreeItem due = Stream.of(sheet.getItem(0).getItems())
                .filter(row -> row.getText().equals("due"))
                .findFirst()
                .orElseThrow();
        IPropertySheetEntry entry = (IPropertySheetEntry) due.getData();
        entry.getEditor(sheet).setValue("9");
        entry.applyEditorValue();
        Screen.await("the edit", () -> editor.text().equals(SHOP.replace("[1, 5]", "[1, 5] due 9")));

        editor.viewer().getUndoManager().undo();
        assertEquals(SHOP, editor.text());
    }

    private static Optional<Tree> properties() {
        return UiThread.page().findView(IPageLayout.ID_PROP_SHEET) instanceof PropertySheet view
                        && view.getCurrentPage().getControl() instanceof Tree tree
                        && tree.getItemCount() > 0
                ? Optional.of(tree)
                : Optional.empty();
    }
}
