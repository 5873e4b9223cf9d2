package org.flowshop.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.flowshop.dsl.file.ShopFile;
import org.flowshop.dsl.file.ShopText;
import org.flowshop.io.Figures;
import org.flowshop.io.InputException;
import org.flowshop.io.generate.RandomShops;
import org.flowshop.io.read.ForeignFile;
import org.flowshop.io.read.options.ReadOptions;
import org.flowshop.io.write.ResultFormat;
import org.flowshop.solver.Result;
import org.flowshop.solver.Run;
import org.flowshop.solver.Schedule;
import org.flowshop.solver.Shop;
import org.flowshop.solver.Solver;

/** Shows that reading, checking and writing grow in proportion to a shop: 800 x 60 beside 8,000 x 60. */
public final class FileGrowth {
    private static final int MACHINES = 60;
    private static final int SMALL = 800;
    private static final int LARGE = 8_000;
    private static final int ROUNDS = 3;

    private interface Work {
        void run() throws IOException, InputException;
    }

    private FileGrowth() {}

    public static void main(String[] arguments) throws IOException, InputException {
        System.setProperty("java.awt.headless", "true");
        Map<String, Work> small = steps(SMALL);
        Map<String, Work> large = steps(LARGE);
        Table table = new Table("step", "800 x 60, ms", "8,000 x 60, ms", "ratio");
        for (String step : small.keySet()) {
            double smallMillis = Double.MAX_VALUE;
            double largeMillis = Double.MAX_VALUE;
            for (int round = 0; round < ROUNDS; round++) {
                smallMillis = Math.min(smallMillis, mean(small.get(step), LARGE / SMALL));
                largeMillis = Math.min(largeMillis, mean(large.get(step), 1));
            }
            table.row(
                    step,
                    Math.round(smallMillis),
                    Math.round(largeMillis),
                    Figures.fixed(largeMillis / smallMillis, 1));
        }
        table.end();
        FileLimits.measure();
    }

    /** Ten small shops in a row make as much garbage as a large one. The fastest of single runs would be one that never met the collector. */
    private static double mean(Work work, int runs) throws IOException, InputException {
        System.gc();
        long start = System.nanoTime();
        for (int run = 0; run < runs; run++) {
            work.run();
        }
        return (System.nanoTime() - start) / 1e6 / runs;
    }

    private static Map<String, Work> steps(int jobs) throws IOException {
        Solver solver = Solver.create();
        Shop shop = RandomShops.crisp("growth", jobs, MACHINES, 1, 99, 12_345);
        Schedule listed = Schedule.of(IntStream.range(0, jobs).toArray());
        Result result = solver.evaluate(shop, Run.DEFAULT, listed);
        String language = ShopText.of(shop);
        Map<String, byte[]> files = new LinkedHashMap<>();
        files.put("a matrix", (jobs + " " + MACHINES + "\n" + rows(shop, false, " ")).getBytes(UTF_8));
        files.put("csv", rows(shop, true, ",").getBytes(UTF_8));
        files.put("xlsx", workbook(jobs, MACHINES, (job, machine) -> shop.jobs()
                .get(job)
                .duration(machine)
                .a()));
        Map<String, Work> steps = new LinkedHashMap<>();
        steps.put("read and check .fshop", () -> ShopFile.parse(language, Path.of("growth.fshop"), solver)
                .shop()
                .orElseThrow());
        files.forEach((name, bytes) -> steps.put("read " + name, () -> ForeignFile.of(name, bytes, ReadOptions.INFERRED)
                .read(0)));
        steps.put("score and check a schedule", () -> solver.evaluate(shop, Run.DEFAULT, listed));
        steps.put("write .fshop", () -> ShopText.of(shop));
        for (ResultFormat format : ResultFormat.values()) {
            steps.put("write " + format.extension(), () -> format.write(result, OutputStream.nullOutputStream()));
        }
        return steps;
    }

    private static String rows(Shop shop, boolean named, String separator) {
        return shop.jobs().stream()
                .map(job -> job.times().stream()
                        .map(time -> time.orElseThrow().toString())
                        .collect(Collectors.joining(separator, named ? job.name() + separator : "", "\n")))
                .collect(Collectors.joining());
    }

    static byte[] workbook(int jobs, int machines, BiFunction<Integer, Integer, Number> time) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (Workbook book = new Workbook(bytes, "Flowshop", "1.0")) {
            Worksheet sheet = book.newWorksheet("Times");
            for (int job = 0; job < jobs; job++) {
                sheet.value(job, 0, "J" + (job + 1));
                for (int machine = 0; machine < machines; machine++) {
                    sheet.value(job, machine + 1, time.apply(job, machine));
                }
                if (job % SMALL == SMALL - 1) {
                    sheet.flush();
                }
            }
        }
        return bytes.toByteArray();
    }
}
