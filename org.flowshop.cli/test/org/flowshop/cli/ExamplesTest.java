package org.flowshop.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.flowshop.dsl.file.ShopFile;
import org.flowshop.io.read.ForeignFile;
import org.flowshop.solver.Run;
import org.flowshop.solver.Solver;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ExamplesTest {
    static List<Path> examples() throws IOException {
        try (Stream<Path> files = Files.list(Path.of("../examples"))) {
            return files.filter(ForeignFile::isNative).sorted().toList();
        }
    }

    @Test
    void thePlantIsTheSameAsWorkbookAndAsText() {
        Call imported = Call.of("import", "../examples/plant.xlsx", "--start", "2027-01-11 06:00", "--strict");
        assertThat(imported.status()).as(imported.err()).isZero();
        Solver solver = Solver.create();
        Path text = Path.of("../examples/plant.fshop");
        assertThat(ShopFile.parse(imported.out(), text, solver).shop().orElseThrow())
                .isEqualTo(ShopFile.read(text, solver).shop().orElseThrow());
    }

    @ParameterizedTest
    @MethodSource("examples")
    void isFormattedAndItsRunsSolveWithoutAWarning(Path example) {
        assertThat(Call.of("format", "--check", example).status()).isZero();
        assertThat(Call.of("check", example).err()).isEmpty();
        ShopFile file = ShopFile.read(example, Solver.create());
        assertThat(file.runs()).isNotEmpty();
        for (Run run : file.shop().isPresent() ? file.runs() : List.<Run>of()) {
            Call call = Call.of("solve", example, "--run", run.name(), "--steps", 3, "--format", "json");
            assertThat(call.json().getAsJsonArray("solutions")).isNotEmpty();
            assertThat(call.err()).isEmpty();
        }
    }
}
