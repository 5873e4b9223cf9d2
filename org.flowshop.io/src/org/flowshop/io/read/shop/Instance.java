package org.flowshop.io.read.shop;

import org.flowshop.io.InputException;
import org.flowshop.io.read.report.Findings;
import org.flowshop.solver.Shop;

/** A shop of a file, under the name by which it is picked. It is read on demand. */
public record Instance(String name, Source source) {
    /** Reads one shop. */
    @FunctionalInterface
    public interface Source {
        Shop read(Findings findings) throws InputException;
    }
}
