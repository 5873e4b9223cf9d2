package org.flowshop.dsl.lsp;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import org.eclipse.lsp4j.ApplyWorkspaceEditParams;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.ExecuteCommandParams;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.eclipse.lsp4j.services.LanguageClient;

/** Quick fixes for an editor that takes no edit in a code action: it gets a command, and is then asked to make the edit. */
final class FixCommands {
    static final String ID = "fshop.fix";

    /** Menus are short-lived, so only the latest offers are kept. */
    private static final int MOST_KEPT = 1_000;

    private final Map<String, WorkspaceEdit> offered = new ConcurrentHashMap<>();
    private final AtomicInteger count = new AtomicInteger();

    Command offer(String title, WorkspaceEdit edit) {
        int number = count.incrementAndGet();
        offered.put(String.valueOf(number), edit);
        offered.remove(String.valueOf(number - MOST_KEPT));
        return new Command(title, ID, List.of(number));
    }

    CompletableFuture<Object> execute(ExecuteCommandParams params, LanguageClient client) {
        WorkspaceEdit edit = Optional.ofNullable(params.getArguments())
                .filter(arguments -> ID.equals(params.getCommand()) && arguments.size() == 1)
                .map(arguments -> offered.get(String.valueOf(arguments.get(0))))
                .orElseThrow(() -> new ResponseErrorException(
                        new ResponseError(ResponseErrorCode.InvalidParams, "This is no fix that was offered.", null)));
        return client.applyEdit(new ApplyWorkspaceEditParams(edit)).thenApply(answer -> answer.isApplied());
    }
}
