package org.flowshop.io.read;

/** A cell's trimmed text and its place in the file. */
record Cell(String text, int line, int column) {
    boolean isEmpty() {
        return text.isEmpty();
    }
}
