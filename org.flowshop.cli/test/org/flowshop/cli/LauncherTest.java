package org.flowshop.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The script, on a stand-in for Java that prints its arguments and writes the archive of classes that it is asked for. */
@DisabledOnOs(OS.WINDOWS)
class LauncherTest {
    private static final String JAVA =
            """
            #!/bin/sh
            for argument; do
              case $argument in -XX:ArchiveClassesAtExit=*) echo classes >"${argument#*=}"; echo made >>"$FSHOP_HOME/log" ;; esac
            done
            echo "$@"
            """;

    @TempDir
    Path home;

    @BeforeEach
    void install() throws IOException {
        Files.copy(Path.of("../releng/jvm.options"), home.resolve("jvm.options"));
        Files.writeString(home.resolve("fshop.jar"), "");
        Files.writeString(home.resolve("release"), "MODULES=\"java.base jdk.incubator.vector\"\n");
        assertThat(Files.writeString(Files.createDirectory(home.resolve("bin")).resolve("java"), JAVA)
                        .toFile()
                        .setExecutable(true))
                .isTrue();
    }

    private String start(Map<String, String> environment) throws IOException {
        ProcessBuilder builder = new ProcessBuilder("sh", "launchers/fshop").redirectErrorStream(true);
        builder.environment().keySet().retainAll(Set.of("PATH"));
        builder.environment().putAll(Map.of("JAVA_HOME", home.toString(), "FSHOP_HOME", home.toString()));
        builder.environment().putAll(environment);
        return new String(builder.start().getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    }

    @Test
    void asksForTheVectorApiOnlyWhereJavaHasIt() throws IOException {
        assertThat(start(Map.of())).contains("--add-modules=jdk.incubator.vector");
        Files.writeString(home.resolve("release"), "MODULES=\"java.base\"\n");
        assertThat(start(Map.of())).contains("-jar").doesNotContain("--add-modules");
    }

    @Test
    void leavesTheCollectorToAUserWhoNamesOne() throws IOException {
        assertThat(start(Map.of("FSHOP_OPTS", "-Xmx1g -XX:+UseGCOverheadLimit")))
                .contains("-XX:+UseParallelGC");
        for (String variable : List.of("FSHOP_OPTS", "JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS")) {
            assertThat(start(Map.of(variable, "-XX:+UseZGC"))).contains("-jar").doesNotContain("-XX:+UseParallelGC");
        }
    }

    @Test
    void makesTheArchiveAgainOnlyIfItIsEmptyOrStale() throws IOException {
        start(Map.of());
        assertThat(start(Map.of())).contains("-XX:SharedArchiveFile");
        assertThat(Files.readAllLines(home.resolve("log"))).hasSize(1);
        Files.writeString(home.resolve("fshop.jsa"), "");
        start(Map.of());
        Files.writeString(home.resolve("bin/java"), JAVA + "# A newer Java.\n");
        start(Map.of());
        assertThat(Files.readAllLines(home.resolve("log"))).hasSize(3);
    }
}
