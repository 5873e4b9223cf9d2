package org.flowshop.dsl.lsp;

import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import org.eclipse.lsp4j.CompletionOptions;
import org.eclipse.lsp4j.DidChangeConfigurationParams;
import org.eclipse.lsp4j.DidChangeWatchedFilesParams;
import org.eclipse.lsp4j.ExecuteCommandOptions;
import org.eclipse.lsp4j.ExecuteCommandParams;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.InitializeResult;
import org.eclipse.lsp4j.RenameOptions;
import org.eclipse.lsp4j.SemanticTokensWithRegistrationOptions;
import org.eclipse.lsp4j.ServerCapabilities;
import org.eclipse.lsp4j.ServerInfo;
import org.eclipse.lsp4j.SetTraceParams;
import org.eclipse.lsp4j.TextDocumentSyncKind;
import org.eclipse.lsp4j.jsonrpc.Launcher;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.launch.LSPLauncher;
import org.eclipse.lsp4j.services.LanguageClient;
import org.eclipse.lsp4j.services.LanguageServer;
import org.eclipse.lsp4j.services.TextDocumentService;
import org.eclipse.lsp4j.services.WorkspaceService;
import org.flowshop.solver.Solver;

/** A language server for .fshop files. Each file stands alone, so it needs no folder and reads nothing from disk. */
public final class Server implements LanguageServer {
    private final DocumentService documents;
    private final CompletableFuture<Integer> status = new CompletableFuture<>();
    private volatile Optional<LanguageClient> client = Optional.empty();
    private volatile boolean shutDown;

    private Server(DocumentService documents) {
        this.documents = documents;
    }

    /** Serves until the client exits or closes the input, and returns the exit status that the protocol asks for. */
    public static int serve(InputStream in, OutputStream out, Solver solver) {
        ExecutorService reader = Executors.newSingleThreadExecutor(Server::daemon);
        // What the reader hands over after the exit is of no use to anyone.
        ExecutorService worker = new ThreadPoolExecutor(
                1,
                1,
                0,
                TimeUnit.SECONDS,
                new LinkedBlockingQueue<>(),
                Server::daemon,
                new ThreadPoolExecutor.DiscardPolicy());
        try {
            DocumentService documents = new DocumentService(solver, worker);
            Server server = new Server(documents);
            Launcher<LanguageClient> launcher = new LSPLauncher.Builder<LanguageClient>()
                    .setLocalService(server)
                    .setRemoteInterface(LanguageClient.class)
                    .setInput(in)
                    .setOutput(out)
                    .setExecutorService(reader)
                    .wrapMessages(new Lifecycle()::wrap)
                    .setExceptionHandler(Lifecycle::explain)
                    .create();
            server.client = Optional.of(launcher.getRemoteProxy());
            documents.connect(launcher.getRemoteProxy());
            launcher.startListening();
            // The reader has one thread, so this runs once the input has ended.
            reader.execute(() -> worker.execute(() -> server.status.complete(0)));
            return server.status.join();
        } finally {
            reader.shutdown();
            worker.shutdownNow();
        }
    }

    @Override
    public CompletableFuture<InitializeResult> initialize(InitializeParams params) {
        ClientAbilities abilities = ClientAbilities.of(params);
        documents.serve(abilities);
        ServerCapabilities offer = new ServerCapabilities();
        offer.setTextDocumentSync(TextDocumentSyncKind.Incremental);
        offer.setCompletionProvider(new CompletionOptions(false, List.of(".")));
        offer.setHoverProvider(true);
        offer.setDefinitionProvider(true);
        offer.setReferencesProvider(true);
        offer.setDocumentHighlightProvider(true);
        offer.setDocumentSymbolProvider(true);
        offer.setRenameProvider(
                abilities.preparesRename() ? Either.forRight(new RenameOptions(true)) : Either.forLeft(true));
        offer.setDocumentFormattingProvider(true);
        offer.setCodeActionProvider(true);
        if (!abilities.actionLiterals()) {
            offer.setExecuteCommandProvider(new ExecuteCommandOptions(List.of(FixCommands.ID)));
        }
        offer.setFoldingRangeProvider(true);
        offer.setSemanticTokensProvider(new SemanticTokensWithRegistrationOptions(ProtocolValues.legend(), true));
        return CompletableFuture.completedFuture(new InitializeResult(offer, new ServerInfo("fshop")));
    }

    @Override
    public CompletableFuture<Object> shutdown() {
        shutDown = true;
        return documents.drained();
    }

    @Override
    public void exit() {
        documents.drained().thenRun(() -> status.complete(shutDown ? 0 : 1));
    }

    @Override
    public void setTrace(SetTraceParams params) {
        // Editors send this unasked, and there is nothing to trace.
    }

    @Override
    public TextDocumentService getTextDocumentService() {
        return documents;
    }

    @Override
    public WorkspaceService getWorkspaceService() {
        return new WorkspaceService() {
            @Override
            public CompletableFuture<Object> executeCommand(ExecuteCommandParams params) {
                return documents.fixes.execute(params, client.orElseThrow());
            }

            @Override
            public void didChangeConfiguration(DidChangeConfigurationParams params) {
                // The server has no settings.
            }

            @Override
            public void didChangeWatchedFiles(DidChangeWatchedFilesParams params) {
                // No file depends on another.
            }
        };
    }

    private static Thread daemon(Runnable task) {
        Thread thread = new Thread(task, "fshop lsp");
        thread.setDaemon(true);
        return thread;
    }
}
