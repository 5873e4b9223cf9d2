package org.flowshop.io.read;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.flowshop.io.Figures;
import org.flowshop.io.InputException;
import org.flowshop.io.InputFile;
import org.flowshop.io.TextDecoder;
import org.flowshop.io.generate.Taillard;
import org.flowshop.io.read.grid.DelimitedText;
import org.flowshop.io.read.grid.Grid;
import org.flowshop.io.read.options.ReadOptions;
import org.flowshop.io.read.options.Separator;
import org.flowshop.io.read.options.Setting;
import org.flowshop.io.read.research.NamedArrays;
import org.flowshop.io.read.research.SeveralShops;
import org.flowshop.io.read.shop.Instance;

/** Finds the shops of a text: in named arrays, under Taillard's or OR-Library's headings, one after another, or just one. */
final class Sections {
    private static final Pattern HEADING = Pattern.compile(
            "^\\h*+(?:number\\hof\\hjobs,\\h*+number\\hof\\hmachines,\\h*+initial\\hseed.*+\\s*+(?<jobs>\\d{1,9}+)\\h++(?<machines>\\d{1,9}+)\\h++(?<seed>\\d{1,18}+)|instance\\h++(?<name>\\w[\\w.-]{0,60}+)\\h*+$)",
            Pattern.MULTILINE | Pattern.CASE_INSENSITIVE);
    private static final Pattern NUMBERS = Pattern.compile("^[\\h,;]*+\\d[\\d\\h.,;]*+$", Pattern.MULTILINE);

    /** Texts that are no tables, by how they start or by a line, each with what to tell the user. */
    private static final Map<Pattern, String> OTHER_KINDS = Map.of(
            Pattern.compile("(?m)^\\h*+job\\h++(?:\"[^\"\\n]*+\"|[^\\s\\[]++)\\h*+\\[\\h*+[\\d({-]"),
                    "this looks like the Flow Shop language; give the file the extension .fshop",
            Pattern.compile("(?i)\\A\\s*+<(?:\\?xml|!doctype|html|table|meta)"),
                    "this is XML or a web page, whatever its extension; open it in a spreadsheet program and save it as .xlsx or CSV",
            Pattern.compile("\\A%PDF-"), "this is a PDF document; copy its table into a spreadsheet");

    private static final int SAMPLE = 1 << 16;
    private static final int MOST_SHOPS = 10_000;

    private record Heading(int start, String name, boolean isTaillards) {}

    private final String source;
    private final String text;
    private final ReadOptions options;

    private Sections(String source, String text, ReadOptions options) {
        this.source = source;
        this.text = text;
        this.options = options;
    }

    static List<Instance> instances(String source, TextDecoder.Decoded decoded, ReadOptions options)
            throws InputException {
        List<Instance> found = new Sections(source, decoded.text(), options).find();
        if (found.size() > MOST_SHOPS) {
            throw new InputException(
                    source, "the file holds more than " + Figures.count(MOST_SHOPS, "shop") + "; split it");
        }
        return found.stream()
                .map(instance -> new Instance(instance.name(), findings -> {
                    decoded.note().ifPresent(note -> findings.note(note, Setting.ENCODING.open()));
                    return instance.source().read(findings);
                }))
                .toList();
    }

    private List<Instance> find() throws InputException {
        for (Map.Entry<Pattern, String> kind : OTHER_KINDS.entrySet()) {
            if (kind.getKey()
                    .matcher(text)
                    .region(0, Math.min(SAMPLE, text.length()))
                    .find()) {
                throw new InputException(source, kind.getValue());
            }
        }
        if (NamedArrays.isIn(text)) {
            return named(
                    NamedArrays.parts(source, text),
                    NamedArrays.Part::name,
                    (part, name) -> findings -> part.read(name, options, findings));
        }
        List<Heading> headings = headings();
        if (headings.size() > 1
                || headings.get(0).isTaillards()
                || !headings.get(0).name().isEmpty()) {
            return headed(headings);
        }
        Grid grid = grid(1, text, options.get(Setting.SEPARATOR, Separator.class));
        List<SeveralShops.Part> parts = !options.denies(Setting.SIZE_LINE)
                ? SeveralShops.split(grid.rows())
                : List.of(new SeveralShops.Part("", grid.rows()));
        return named(
                parts,
                SeveralShops.Part::label,
                (part, name) -> findings -> GridReader.read(name, grid.withRows(part.rows()), options, findings));
    }

    /** A shop without a name of its own has the file's, and its position if there are several. */
    private <T> List<Instance> named(
            List<T> parts, Function<T, String> label, BiFunction<T, String, Instance.Source> reader) {
        List<Instance> instances = new ArrayList<>();
        for (T part : parts) {
            String own = label.apply(part);
            String name = own.isEmpty()
                    ? InputFile.stem(source) + (parts.size() > 1 ? "#" + (instances.size() + 1) : "")
                    : own;
            instances.add(new Instance(name, reader.apply(part, name)));
        }
        return instances;
    }

    private List<Instance> headed(List<Heading> headings) {
        IntFunction<String> section = i -> text.substring(
                headings.get(i).start(),
                i + 1 < headings.size() ? headings.get(i + 1).start() : text.length());
        int[] lines = new int[headings.size()];
        lines[0] = 1 + (int) text.substring(0, headings.get(0).start()).lines().count();
        IntStream.range(1, lines.length)
                .forEach(i -> lines[i] =
                        lines[i - 1] + (int) section.apply(i - 1).lines().count());
        return named(
                IntStream.range(0, lines.length).boxed().toList(),
                i -> headings.get(i).name(),
                (i, name) -> findings -> headings.get(i).isTaillards()
                        ? GridReader.readTaillard(
                                name, grid(lines[i], section.apply(i), Optional.of(Separator.SPACE)), options, findings)
                        : GridReader.read(
                                name,
                                grid(lines[i], section.apply(i), options.get(Setting.SEPARATOR, Separator.class)),
                                options,
                                findings));
    }

    private Grid grid(int firstLine, String section, Optional<Separator> separator) throws InputException {
        return new DelimitedText(source, firstLine).split(section, separator);
    }

    private List<Heading> headings() {
        List<Heading> headings = new ArrayList<>();
        Matcher found = HEADING.matcher(text);
        while (headings.size() <= MOST_SHOPS && found.find()) {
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
        }
        if (headings.isEmpty()
                || NUMBERS.matcher(text).region(0, headings.get(0).start()).find()) {
            headings.add(0, new Heading(0, "", false));
        }
        return headings;
    }
}
