package org.flowshop.io.read.research;

import java.util.List;
import org.flowshop.io.InputException;
import org.flowshop.io.read.cell.Cell;
import org.flowshop.io.read.cell.Term;
import org.flowshop.io.read.options.Role;

/** Vallada, Ruiz and Minella: the times, the word Reldue, and for each job its release, due date and two weights. */
final class ReldueLayout implements Layout {
    private static final int WIDTH = 4;

    @Override
    public boolean fits(SizedRows rows) {
        int times = rows.count() - rows.jobs();
        return times > 0
                && rows.size().rest().stream()
                        .anyMatch(row ->
                                row.values() == 0 && Term.key(row.label()).equals("reldue"))
                && rows.row(-1).filled() == WIDTH
                && rows.range(0, times).holdsTimes();
    }

    @Override
    public ShopCells read(SizedRows rows) throws InputException {
        int times = rows.count() - rows.jobs();
        List<List<Cell>> block =
                ShopCells.transposed(rows.range(times, rows.count()).cells(WIDTH));
        rows.findings().note("read release dates, due dates and weights from the block Reldue");
        block.get(2).stream().filter(cell -> cell.magnitude() > 0).findFirst().ifPresent(cell -> rows.findings()
                .note("left out the weights of earliness, which Flowshop does not score"));
        return rows.range(0, times)
                .times()
                .with(Role.RELEASE, block.get(0))
                .with(Role.DUE, block.get(1))
                .with(Role.WEIGHT, block.get(3));
    }
}
