package org.flowshop.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.flowshop.cli.Main;
import org.flowshop.io.Figures;

/** Times {@code fshop check} on files at and past each limit, each in a Java of its own, start-up included. */
final class FileLimits {
    private static final int MEGABYTE = 1 << 20;
    private static final int LONGEST_ANSWER = 70;

    private final Path folder;
    private final Table table = new Table("file", "heap, MB", "seconds", "answer");

    private FileLimits(Path folder) {
        this.folder = folder;
    }

    static void measure() throws IOException {
        Path folder = Files.createTempDirectory("limits");
        FileLimits limits = new FileLimits(folder);
        limits.within();
        limits.beyond();
        limits.table.end();
        Files.delete(folder);
    }

    private void within() throws IOException {
        check("20,000 x 25", "fshop", language(20_000, 25, "57"), 512);
        check("20,000 x 25, fuzzy", "fshop", language(20_000, 25, "(50, 57, 69)"), 1024);
        check("20,000 x 25", "csv", csv(20_000, 25, "57"), 512);
        check("20,000 x 25, fuzzy", "csv", csv(20_000, 25, "50/57/69"), 1024);
        check("20,000 x 25, a row per operation", "csv", operations(20_000, 25), 512);
        check("20,000 x 25", "xlsx", workbook(20_000, 25), 512);
    }

    private void beyond() throws IOException {
        for (int[] size : new int[][] {{20_001, 2}, {2, 1_001}, {10_000, 51}, {20_000, 400}}) {
            String name = String.format(Locale.ROOT, "%,d x %,d", size[0], size[1]);
            check(name, "fshop", language(size[0], size[1], "57"), 512);
            check(name, "csv", csv(size[0], size[1], "57"), 512);
        }
        check("10,000 x 51, a row per operation", "csv", operations(10_000, 51), 512);
        check("10,000 x 51", "xlsx", workbook(10_000, 51), 512);
        check("20,000 x 400", "xlsx", workbook(20_000, 400), 512);
        check("33 MB", "fshop", " ".repeat(33 * MEGABYTE).getBytes(UTF_8), 512);
        check("a size that the file does not hold", "txt", "20000 25\n1 2 3\n".getBytes(UTF_8), 512);
        check("30 million digits", "fshop", language(1, 1, "9".repeat(30_000_000)), 512);
        check("30 million digits", "csv", csv(1, 2, "9".repeat(15_000_000)), 512);
        check("30 million open brackets", "fshop", language(1, 1, "(".repeat(30_000_000)), 512);
    }

    private void check(String name, String extension, byte[] content, int heap) throws IOException {
        Path file = Files.write(folder.resolve("shop." + extension), content);
        long start = System.nanoTime();
        Process process = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-Xmx" + heap + "m",
                        "-XX:+UseParallelGC",
                        "-XX:MaxNewSize=128m",
                        "-cp",
                        System.getProperty("java.class.path"),
                        Main.class.getName(),
                        "check",
                        file.toString())
                .redirectErrorStream(true)
                .start();
        String said = new String(process.getInputStream().readAllBytes(), UTF_8);
        int status = process.onExit().join().exitValue();
        double seconds = (System.nanoTime() - start) / 1e9;
        String answer = status == 0
                ? "loads"
                : said.lines()
                        .findFirst()
                        .orElse("")
                        .replaceFirst(".*?error: ", "")
                        .split("[;:]", -1)[0];
        table.row(
                name + ", " + extension,
                heap,
                Figures.fixed(seconds, 1),
                answer.substring(0, Math.min(answer.length(), LONGEST_ANSWER)));
        Files.delete(file);
    }

    private static String each(int count, IntFunction<String> text, String between) {
        return IntStream.rangeClosed(1, count).mapToObj(text).collect(Collectors.joining(between));
    }

    private static byte[] language(int jobs, int machines, String time) {
        String times = each(machines, machine -> time, ",");
        return ("machines " + each(machines, machine -> "M" + machine, ", ") + "\n"
                        + each(jobs, job -> "job J" + job + " [" + times + "]", "\n"))
                .getBytes(UTF_8);
    }

    private static byte[] csv(int jobs, int machines, String time) {
        String times = each(machines, machine -> time, ",");
        return ("Job," + each(machines, machine -> "M" + machine, ",") + "\n"
                        + each(jobs, job -> "J" + job + "," + times, "\n"))
                .getBytes(UTF_8);
    }

    private static byte[] operations(int jobs, int machines) {
        return ("Job,Machine,Time\n"
                        + each(jobs, job -> each(machines, machine -> "J" + job + ",M" + machine + ",57", "\n"), "\n"))
                .getBytes(UTF_8);
    }

    private static byte[] workbook(int jobs, int machines) throws IOException {
        return FileGrowth.workbook(jobs, machines, (job, machine) -> 57);
    }
}
