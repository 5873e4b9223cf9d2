package org.flowshop.io.read.research;

import org.flowshop.io.InputException;

/** Only the times, as in the files of Taillard, OR-Library and VRF. */
final class PlainLayout implements Layout {
    @Override
    public boolean fits(SizedRows rows) {
        return rows.holdsTimes();
    }

    @Override
    public ShopCells read(SizedRows rows) throws InputException {
        return rows.times();
    }
}
