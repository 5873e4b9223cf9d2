package org.flowshop.io.read;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.flowshop.io.Figures;
import org.flowshop.io.InputException;
import org.flowshop.io.InputFile;
import org.flowshop.io.TextDecoder;
import org.flowshop.io.generate.Taillard;
import org.flowshop.io.read.ForeignFile.Instance;
import org.flowshop.io.read.ReadOptions.JobsIn;

/** Finds the shops of a text: those under Taillard's or OR-Library's headings, or else the one that it is. */
final class Sections {
    private static final Pattern HEADING = Pattern.compile(
            "^\\h*+(?:number\\hof\\hjobs,\\h*+number\\hof\\hmachines,\\h*+initial\\hseed.*+\\s*+(?<jobs>\\d{1,9}+)\\h++(?<machines>\\d{1,9}+)\\h++(?<seed>\\d{1,18}+)|instance\\h++(?<name>\\w[\\w.-]{0,60}+)\\h*+$)",
            Pattern.MULTILINE | Pattern.CASE_INSENSITIVE);
    private static final Pattern NUMBERS = Pattern.compile("^[\\h,;]*+\\d[\\d\\h.,;]*+$", Pattern.MULTILINE);
    private static final int MOST_SHOPS = 10_000;

    private record Heading(int start, String name, boolean isTaillards) {}

    private Sections() {}

    static List<Instance> instances(String source, TextDecoder.Decoded decoded, ReadOptions options)
            throws InputException {
        String text = decoded.text();
        List<Heading> headings = headings(source, text);
        List<Instance> instances = new ArrayList<>();
        int line = 1;
        int counted = 0;
        for (int i = 0; i < headings.size(); i++) {
            Heading heading = headings.get(i);
            int end = i + 1 < headings.size() ? headings.get(i + 1).start() : text.length();
            line += (int) text.substring(counted, heading.start()).lines().count();
            counted = heading.start();
            int firstLine = line;
            String unnamed = InputFile.stem(source) + (headings.size() > 1 ? "#" + (i + 1) : "");
            String name = heading.name().isEmpty() ? unnamed : heading.name();
            instances.add(new Instance(name, () -> {
                Findings findings = new Findings(source, "");
                decoded.note().ifPresent(note -> findings.note(note + "; --encoding names another"));
                String section = text.substring(heading.start(), end);
                if (heading.isTaillards()) {
                    Grid grid = new DelimitedText(source, firstLine)
                            .split(section, Optional.of(ReadOptions.Separator.SPACE));
                    return Layouts.readTaillard(
                            name,
                            grid,
                            options.jobsIn().isEmpty() ? options.withJobsIn(JobsIn.COLUMNS) : options,
                            findings);
                }
                return Layouts.read(
                        name,
                        new DelimitedText(source, firstLine).split(section, options.separator()),
                        options,
                        findings);
            }));
        }
        return instances;
    }

    private static List<Heading> headings(String source, String text) throws InputException {
        List<Heading> headings = new ArrayList<>();
        Matcher found = HEADING.matcher(text);
        while (found.find()) {
            String seed = found.group("seed");
            String name = seed == null
                    ? found.group("name")
                    : Taillard.find(
                                    Integer.parseInt(found.group("jobs")),
                                    Integer.parseInt(found.group("machines")),
                                    Long.parseLong(seed))
                            .map(Taillard::name)
                            .orElse("");
            headings.add(new Heading(found.start(), name, seed != null));
            if (headings.size() > MOST_SHOPS) {
                throw new InputException(
                        source, "the file holds more than " + Figures.count(MOST_SHOPS, "shop") + "; split it");
            }
        }
        if (headings.isEmpty()
                || NUMBERS.matcher(text).region(0, headings.get(0).start()).find()) {
            headings.add(0, new Heading(0, "", false));
        }
        return headings;
    }
}
