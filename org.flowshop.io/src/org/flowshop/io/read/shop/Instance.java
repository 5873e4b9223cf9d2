package org.flowshop.io.read.shop;

import org.flowshop.io.InputException;
import org.flowshop.io.read.report.Findings;
import org.flowshop.solver.Shop;

/** A shop of a file, which is read on demand. Its name is empty if the file gives it none. */
public record Instance(String name, Source source) {
    /** Reads one shop. */
    @FunctionalInterface
    public interface Source {
        Shop read(String name, Findings findings) throws InputException;
    }
}
