package org.flowshop.dsl.lsp;

import com.google.common.base.Throwables;
import org.eclipse.lsp4j.jsonrpc.MessageConsumer;
import org.eclipse.lsp4j.jsonrpc.RemoteEndpoint;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.messages.Message;
import org.eclipse.lsp4j.jsonrpc.messages.NotificationMessage;
import org.eclipse.lsp4j.jsonrpc.messages.RequestMessage;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseMessage;

/** Lets messages through only between {@code initialize} and {@code shutdown}, and words the errors of requests. */
final class Lifecycle {
    private enum Phase {
        NEW,
        SERVING,
        SHUT_DOWN
    }

    private Phase phase = Phase.NEW;
    private MessageConsumer outgoing = unsent -> {};

    /** The launcher hands over the way out first, and then the way in. */
    MessageConsumer wrap(MessageConsumer next) {
        if (!(next instanceof RemoteEndpoint)) {
            outgoing = next;
            return next;
        }
        return message -> {
            if (admits(message)) {
                next.consume(message);
            }
        };
    }

    /** The library's own answer is an internal error with a stack trace, even for a method that is only not offered. */
    static ResponseError explain(Throwable failure) {
        Throwable cause = Throwables.getRootCause(failure);
        if (cause instanceof ResponseErrorException refusal) {
            return refusal.getResponseError();
        }
        return cause instanceof UnsupportedOperationException
                ? new ResponseError(ResponseErrorCode.MethodNotFound, "This server does not offer that method.", null)
                : new ResponseError(ResponseErrorCode.InternalError, "The request failed: " + cause, null);
    }

    private boolean admits(Message message) {
        if (message instanceof NotificationMessage notification) {
            return phase == Phase.SERVING || "exit".equals(notification.getMethod());
        }
        if (!(message instanceof RequestMessage request)) {
            return true;
        }
        boolean initializes = "initialize".equals(request.getMethod());
        if (phase == Phase.NEW && !initializes) {
            return refuse(request, ResponseErrorCode.ServerNotInitialized, "The server is not initialized yet.");
        }
        if (phase == Phase.SHUT_DOWN || phase == Phase.SERVING && initializes) {
            return refuse(
                    request,
                    ResponseErrorCode.InvalidRequest,
                    phase == Phase.SHUT_DOWN ? "The server has shut down." : "The server is initialized already.");
        }
        phase = "shutdown".equals(request.getMethod()) ? Phase.SHUT_DOWN : Phase.SERVING;
        return true;
    }

    private boolean refuse(RequestMessage request, ResponseErrorCode code, String why) {
        ResponseMessage response = new ResponseMessage();
        response.setRawId(request.getRawId());
        response.setError(new ResponseError(code, why, null));
        outgoing.consume(response);
        return false;
    }
}
