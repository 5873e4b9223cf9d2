package org.flowshop.io.read.grid;

import java.util.List;

/**
 * A sheet of a workbook.
 *
 * @param hiddenRows the numbers of those that hold something, and which a user does not see; likewise the columns
 */
public record Sheet(String name, boolean isHidden, Grid grid, List<Integer> hiddenRows, List<Integer> hiddenColumns) {
    public Sheet withGrid(Grid other) {
        return new Sheet(name, isHidden, other, hiddenRows, hiddenColumns);
    }
}
