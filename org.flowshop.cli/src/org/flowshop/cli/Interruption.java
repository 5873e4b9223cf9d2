package org.flowshop.cli;

/** Lets Ctrl-C stop a search and still have its result written. */
public final class Interruption {
    private volatile boolean requested;
    private boolean deferred;

    public boolean isRequested() {
        return requested;
    }

    public void request() {
        requested = true;
    }

    /** From now until {@link #release}, the process does not end by Ctrl-C but is asked to. */
    synchronized void defer() {
        deferred = true;
    }

    synchronized void release() {
        deferred = false;
        notifyAll();
    }

    synchronized void requestAndWait() {
        request();
        try {
            while (deferred) {
                wait();
            }
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
        }
    }
}
