package org.flowshop.dsl.parser;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.flowshop.dsl.text.DiagnosticCollector;
import org.flowshop.dsl.text.Fix;
import org.flowshop.dsl.text.Span;
import org.flowshop.io.Figures;
import org.flowshop.io.InputFile;
import org.flowshop.solver.Limits;

/**
 * The scan before Xtext builds a model. It refuses a text that is past a limit, words the syntax errors, and blanks
 * the broken statements, so that the parser only ever sees sound text of a size that fits in memory.
 */
public final class SyntaxCheck implements TokenWalk.Listener {
    /** Room for the largest shop in the named form, with a volume per operation. */
    private static final int MOST_TOKENS = 3_400_000;

    private static final int LONGEST_TOKEN = 1_000;
    private static final int MOST_BLOCKS = 1_000;

    /** Comments, statements and clauses cost far more memory than a time; this leaves ten for each job. */
    private static final int MOST_CLAUSES = 250_000;

    private static final Set<String> CLAUSES = Set.of(
            "Statement",
            "Detail",
            "RunClause",
            "ExperimentClause",
            "Term",
            "Setting",
            "Value",
            "Share",
            "Range",
            "Entrant");

    private final DiagnosticCollector diagnostics;
    private final List<Span> lost = new ArrayList<>();
    private int tokens;
    private int jobs;
    private int machines;
    private int times;
    private int blocks;
    private int clauses;
    private boolean refused;

    private SyntaxCheck(DiagnosticCollector diagnostics) {
        this.diagnostics = diagnostics;
    }

    /** The text with its broken statements blanked, so that offsets hold; nothing, if it is refused as a whole. */
    public static Optional<String> of(GrammarAutomaton automaton, DiagnosticCollector diagnostics) {
        SyntaxCheck screening = new SyntaxCheck(diagnostics);
        String text = diagnostics.text();
        if (text.length() > InputFile.MOST_BYTES) {
            diagnostics.error(new Span(0, 0), "this file is larger than the limit of 32 MB; split it");
            return Optional.empty();
        }
        TokenWalk.over(automaton, text, screening);
        if (!screening.wantsMore()) {
            return Optional.empty();
        }
        if (screening.lost.isEmpty()) {
            return Optional.of(text);
        }
        char[] blanked = text.toCharArray();
        screening.lost.forEach(span -> Arrays.fill(blanked, span.start(), span.end(), ' '));
        return Optional.of(new String(blanked));
    }

    @Override
    public void token(Token token, Slot slot) {
        skipped(token);
        switch (slot.feature()) {
            case "Job.name" -> bound(++jobs, Limits.JOBS, "job", token);
            case "Machine.name" -> bound(++machines, Limits.MACHINES, "machine", token);
            case "Job.times", "Operation.time" -> bound(++times, Limits.OPERATIONS, "operation", token);
            case "Run.name", "Schedule.name", "Experiment.name" ->
                bound(++blocks, MOST_BLOCKS, "runs, schedules and experiment", token);
            default -> {}
        }
        if (slot.opensAny(CLAUSES)) {
            clause(token);
        }
        bound((long) jobs * machines, Limits.OPERATIONS, "operation", token);
        if (token.text().length() > LONGEST_TOKEN) {
            refuse(
                    token,
                    DiagnosticCollector.quote(token.text())
                            + " is longer than the limit of 1,000 characters; shorten it");
        }
    }

    @Override
    public void comment(Token token) {
        skipped(token);
        clause(token);
    }

    @Override
    public void skipped(Token token) {
        bound(++tokens, MOST_TOKENS, "words, numbers, marks and comment", token);
    }

    @Override
    public void mismatch(Mismatch mismatch) {
        if (!refused) {
            SyntaxError advice = new SyntaxErrorWording(mismatch, diagnostics.text()).best();
            diagnostics.error(
                    advice.span(), advice.message(), advice.fix().stream().toArray(Fix[]::new));
        }
    }

    @Override
    public void lost(Span span) {
        lost.add(span);
    }

    @Override
    public boolean wantsMore() {
        return !refused && !diagnostics.isFull();
    }

    private void clause(Token token) {
        bound(++clauses, MOST_CLAUSES, "statements, clauses and comment", token);
    }

    private void bound(long count, int limit, String noun, Token token) {
        if (count > limit) {
            refuse(token, "here the file passes the limit of " + Figures.count(limit, noun) + "; split it up");
        }
    }

    private void refuse(Token token, String message) {
        if (!refused) {
            diagnostics.error(token.span(), message);
        }
        refused = true;
    }
}
