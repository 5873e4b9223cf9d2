package org.flowshop.dsl.lsp;

import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import java.util.function.Function;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.DidCloseTextDocumentParams;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.DidSaveTextDocumentParams;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.TextDocumentItem;
import org.eclipse.lsp4j.services.LanguageClient;
import org.eclipse.lsp4j.services.TextDocumentService;
import org.flowshop.dsl.text.Edit;
import org.flowshop.dsl.text.Span;
import org.flowshop.solver.Solver;
import org.jspecify.annotations.NullUnmarked;
import org.jspecify.annotations.Nullable;

/**
 * Keeps the open files, and publishes their problems. Changes apply at once, on the thread that reads; the work is done
 * in order on another, with the version that was current when it was asked for.
 */
abstract class OpenFiles implements TextDocumentService {
    final Solver solver;
    private final Executor worker;
    private final Map<String, OpenText> open = new ConcurrentHashMap<>();
    private volatile Consumer<PublishDiagnosticsParams> publisher = unheard -> {};

    OpenFiles(Solver solver, Executor worker) {
        this.solver = solver;
        this.worker = worker;
    }

    final void connect(LanguageClient client) {
        publisher = client::publishDiagnostics;
    }

    /** Completes once all that was asked so far is answered. */
    @NullUnmarked
    CompletableFuture<Object> drained() {
        return CompletableFuture.supplyAsync(() -> null, worker);
    }

    @Override
    public void didOpen(DidOpenTextDocumentParams params) {
        TextDocumentItem item = params.getTextDocument();
        update(item.getUri(), new OpenText(item.getText(), solver));
    }

    @Override
    public void didChange(DidChangeTextDocumentParams params) {
        String uri = params.getTextDocument().getUri();
        OpenText text = current(uri);
        for (TextDocumentContentChangeEvent change : params.getContentChanges()) {
            Span span = change.getRange() == null ? new Span(0, text.text().length()) : text.span(change.getRange());
            text = new OpenText(Edit.apply(List.of(new Edit(span, change.getText())), text.text()), solver);
        }
        update(uri, text);
    }

    @Override
    public void didClose(DidCloseTextDocumentParams params) {
        String uri = params.getTextDocument().getUri();
        open.remove(uri);
        worker.execute(() -> publisher.accept(new PublishDiagnosticsParams(uri, List.of())));
    }

    @Override
    public void didSave(DidSaveTextDocumentParams params) {
        // Every change is known already.
    }

    final <T extends @Nullable Object> CompletableFuture<T> answer(
            TextDocumentIdentifier document, Function<OpenText, T> work) {
        OpenText text = current(document.getUri());
        return CompletableFuture.supplyAsync(() -> work.apply(text), worker);
    }

    private void update(String uri, OpenText text) {
        open.put(uri, text);
        worker.execute(() -> {
            if (text.equals(open.get(uri))) {
                var found = text.analysis().file().diagnostics().stream()
                        .map(each -> ProtocolValues.diagnostic(text, each));
                publisher.accept(new PublishDiagnosticsParams(uri, found.toList()));
            }
        });
    }

    private OpenText current(String uri) {
        return open.getOrDefault(uri, new OpenText("", solver));
    }
}
