package org.flowshop.dsl.ui.launch;

/** An editor that knows which run its caret is in. */
public interface Startable {
    void start();
}
