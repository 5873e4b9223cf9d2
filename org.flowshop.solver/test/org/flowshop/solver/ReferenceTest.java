package org.flowshop.solver;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

/** Keeps docs/parameters.md what the algorithms declare. */
class ReferenceTest {
    private static final Path PAGE = Path.of("../docs/parameters.md");

    @Test
    void thePageListsTheDeclaredParameters() throws IOException {
        StringBuilder page = new StringBuilder(
                """
                # Parameters

                What `fshop algorithms ID` prints. Set one with `algorithm ID { name = value }` or `--set name=value`.
                [algorithms.md](algorithms.md) explains the algorithms.
                """);
        for (AlgorithmInfo info : Solver.create().algorithms()) {
            if (!info.parameters().isEmpty()) {
                page.append("\n## " + info.id()
                        + "\n\n| parameter | default | takes | meaning |\n| --- | --- | --- | --- |\n");
                info.parameters()
                        .forEach(each -> page.append("| `%s` | `%s` | %s | %s |\n"
                                .formatted(each.name(), each.defaultValue(), each.range(), each.help())));
            }
        }
        Path fresh =
                Files.writeString(Files.createDirectories(Path.of("target")).resolve("parameters.md"), page);
        assertThat(PAGE)
                .as("after changing a parameter, copy %s over the page", fresh.toAbsolutePath())
                .hasSameTextualContentAs(fresh);
    }
}
