package org.flowshop.dsl.text;

/** A resource that knows the text that it was loaded from. */
public interface SourceText {
    Lines lines();
}
