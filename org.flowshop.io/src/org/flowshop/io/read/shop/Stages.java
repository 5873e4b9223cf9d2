package org.flowshop.io.read.shop;

import java.util.List;
import org.flowshop.io.InputException;
import org.flowshop.io.read.cell.Cell;
import org.flowshop.io.read.report.Findings;
import org.flowshop.solver.Shop;

/** Gives a shop's stages the numbers of machines that a file states. */
public final class Stages {
    private Stages() {}

    /** There is a cell for each stage, or none at all. */
    public static Shop counted(Shop shop, List<Cell> sizes, Findings findings) throws InputException {
        for (Cell size : sizes) {
            if (size.magnitude() > 1) {
                throw findings.failure(
                        size,
                        "this counts " + size.text() + " machines at a stage, and Flowshop reads only shops with one");
            }
        }
        return shop;
    }
}
