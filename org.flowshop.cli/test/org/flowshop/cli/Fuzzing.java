package org.flowshop.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.flowshop.dsl.file.ShopFile;
import org.flowshop.dsl.file.ShopText;
import org.flowshop.io.InputException;
import org.flowshop.io.read.ForeignFile;
import org.flowshop.io.read.options.ReadOptions;
import org.flowshop.solver.Shop;
import org.flowshop.solver.Solver;

/** Targets for Jazzer, which runs outside the build. Any exception that leaves one is a finding. */
public final class Fuzzing {
    private static final Solver SOLVER = Solver.create();
    private static final Path FILE = Path.of("fuzz.fshop");

    private Fuzzing() {}

    /** Any bytes as a foreign file. */
    public static final class Foreign {
        public static void fuzzerTestOneInput(byte[] bytes) {
            try {
                ForeignFile file = ForeignFile.of("fuzz", bytes, ReadOptions.INFERRED);
                requireImportable(file.read(file.instances().size() - 1).shop());
            } catch (InputException refusal) {
                assertThat(refusal.diagnostics()).allMatch(found -> found.line() >= 1 && found.column() >= 1);
            }
        }

        /** What import prints must be valid, and the same shop. */
        private static void requireImportable(Shop shop) {
            String text = ShopText.of(shop);
            ShopFile imported = ShopFile.parse(text, FILE, SOLVER);
            assertThat(imported.diagnostics()).as(text).noneMatch(found -> found.isError());
            assertThat(imported.shop().map(ShopText::of)).contains(text);
        }
    }

    /** Tab-separated cells as two sheets of a workbook, parted by a form feed; random bytes would never make a valid archive. */
    public static final class Sheets {
        public static void fuzzerTestOneInput(byte[] bytes) throws IOException {
            ByteArrayOutputStream out = new ByteArrayOutputStream();
            try (Workbook book = new Workbook(out, "Fuzzing", "1.0")) {
                String[] tables = new String(bytes, UTF_8).split("\f", 2);
                for (int i = 0; i < tables.length; i++) {
                    fill(
                            book.newWorksheet(i == 0 ? "Jobs" : "Setups"),
                            tables[i].lines().toList());
                }
            }
            Foreign.fuzzerTestOneInput(out.toByteArray());
        }

        private static void fill(Worksheet sheet, List<String> lines) {
            for (int row = 0; row < lines.size(); row++) {
                String[] cells = lines.get(row).split("\t");
                for (int column = 0; column < cells.length; column++) {
                    sheet.value(row, column, cells[column]);
                }
            }
        }
    }

    /** Any text as the language. */
    public static final class Language {
        public static void fuzzerTestOneInput(byte[] bytes) {
            ShopFile file = ShopFile.parse(new String(bytes, UTF_8), FILE, SOLVER);
            assertThat(file.diagnostics()).allMatch(found -> found.line() >= 1 && found.column() >= 1);
        }
    }
}
