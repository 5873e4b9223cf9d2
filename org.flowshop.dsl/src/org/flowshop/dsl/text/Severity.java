package org.flowshop.dsl.text;

/** An error stops a file from being solved; a warning does not. */
public enum Severity {
    ERROR,
    WARNING
}
