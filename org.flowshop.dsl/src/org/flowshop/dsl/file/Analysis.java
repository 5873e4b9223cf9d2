package org.flowshop.dsl.file;

import java.nio.file.Path;
import java.util.Optional;
import org.flowshop.dsl.Language;
import org.flowshop.dsl.model.Model;
import org.flowshop.dsl.model.ModelFactory;
import org.flowshop.dsl.parser.SyntaxCheck;
import org.flowshop.dsl.text.DiagnosticCollector;
import org.flowshop.dsl.text.Lines;
import org.flowshop.dsl.text.Span;
import org.flowshop.dsl.validation.ModelReader;
import org.flowshop.solver.Solver;

/**
 * A text with its model, which editors need and a solve does not. Nothing changes it after it is made.
 *
 * @param model without the statements that have a syntax error; empty where the text was refused as a whole
 * @param isWhole whether the model has all of the text
 */
public record Analysis(String text, Lines lines, Model model, boolean isWhole, ShopFile file) {
    public static Analysis of(String text, Path path, Solver solver) {
        try {
            return analyse(text, path, solver);
        } catch (OutOfMemoryError tooLarge) {
            // The half-built model is garbage by now, so there is room to say so.
            DiagnosticCollector findings = new DiagnosticCollector("");
            long megabytes = Runtime.getRuntime().maxMemory() >> 20;
            findings.error(
                    new Span(0, 0),
                    "this file does not fit in " + megabytes + " MB of memory; give Java more with its option -Xmx");
            return refused(findings);
        }
    }

    private static Analysis analyse(String text, Path path, Solver solver) {
        DiagnosticCollector findings = new DiagnosticCollector(text);
        Optional<String> screened = SyntaxCheck.of(Language.automaton(), findings);
        if (screened.isEmpty()) {
            return refused(findings);
        }
        boolean whole = findings.errors() == 0;
        Model model = Language.parse(screened.get());
        ModelReader reader = new ModelReader(model, path, solver, findings);
        ShopFile file =
                new ShopFile(findings.sorted(), reader.shop(), reader.runs(), reader.schedules(), reader.experiments());
        return new Analysis(text, findings.lines(), model, whole, file);
    }

    private static Analysis refused(DiagnosticCollector findings) {
        Model empty = ModelFactory.eINSTANCE.createModel();
        return new Analysis(findings.text(), findings.lines(), empty, false, ShopFile.refused(findings.sorted()));
    }
}
