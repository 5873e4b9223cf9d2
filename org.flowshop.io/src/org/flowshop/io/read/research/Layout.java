package org.flowshop.io.read.research;

import java.util.List;
import java.util.Optional;
import org.flowshop.io.InputException;

/** One way in which research files arrange the numbers under their size line. */
interface Layout {
    /** All that are known. The first that fits is taken. */
    List<Layout> ALL = List.of(
            new ReldueLayout(),
            new PlainLayout(),
            new SetupsLayout(),
            new ThreeLinesLayout(),
            new StagesLayout(),
            new DueRowLayout(),
            new DueColumnLayout(),
            new FactoriesLayout(),
            new JobShopLayout());

    static Optional<Layout> of(SizedRows rows) {
        return ALL.stream().filter(layout -> layout.fits(rows)).findFirst();
    }

    boolean fits(SizedRows rows);

    /** Reads rows that fit, or names the other kind of shop that they describe. */
    ShopCells read(SizedRows rows) throws InputException;
}
