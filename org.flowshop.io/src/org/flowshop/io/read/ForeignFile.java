package org.flowshop.io.read;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.flowshop.io.Figures;
import org.flowshop.io.InputException;
import org.flowshop.io.InputFile;
import org.flowshop.io.PlainText;
import org.flowshop.io.TextDecoder;
import org.flowshop.io.read.cell.NumberLiteral;
import org.flowshop.io.read.options.ReadOptions;
import org.flowshop.io.read.options.Setting;
import org.flowshop.io.read.report.Findings;
import org.flowshop.io.read.report.Reading;
import org.flowshop.io.read.shop.Instance;
import org.flowshop.io.read.workbook.Workbook;

/** A file in a format other than .fshop. It holds one shop or several, each of which is read on demand. */
public final class ForeignFile {

    private final String source;
    private final List<Instance> instances;

    private ForeignFile(String source, List<Instance> instances) {
        this.source = source;
        this.instances = instances;
    }

    /** Whether a file holds the project's own model, in the language or as XMI, by its extension. */
    public static boolean isNative(Path file) {
        String name = file.toString().toLowerCase(Locale.ROOT);
        return name.endsWith(".fshop") || name.endsWith(".xmi");
    }

    public static ForeignFile open(Path file, ReadOptions options) throws InputException {
        return of(file.toString(), InputFile.read(file), options);
    }

    /** The format follows from the content; {@code source} names the file in messages and gives a shop its name. */
    public static ForeignFile of(String source, byte[] bytes, ReadOptions options) throws InputException {
        if (Workbook.isOne(bytes)) {
            return new ForeignFile(source, Sheets.instances(source, Workbook.read(source, bytes), options));
        }
        Optional<Charset> encoding = options.get(Setting.ENCODING, Charset.class);
        TextDecoder.Decoded text = encoding.isPresent()
                ? TextDecoder.decode(source, bytes, encoding.get())
                : TextDecoder.decode(source, bytes);
        return new ForeignFile(source, Sections.instances(source, text, options));
    }

    /** The names of its shops: at least one. In a workbook, they are those of the sheets. */
    public List<String> instances() {
        return instances.stream().map(Instance::name).toList();
    }

    /** Reads a shop by its position in {@link #instances}, from 0. */
    public Reading read(int index) throws InputException {
        Findings findings = new Findings(source);
        return findings.reading(instances.get(index).source().read(findings));
    }

    /** The same, with errors as values. */
    public Attempt attempt(int index) {
        Findings findings = new Findings(source);
        try {
            Reading reading = findings.reading(instances.get(index).source().read(findings));
            return new Attempt(
                    Optional.of(reading.shop()), reading.findings(), reading.lacksDueDates(), findings.firstSheet());
        } catch (InputException refusal) {
            return new Attempt(
                    Optional.empty(),
                    findings.hasErrors()
                            ? findings.errors()
                            : Attempt.of(refusal).findings(),
                    false,
                    findings.firstSheet());
        }
    }

    /** Reads a shop by its name or its position from 1. A file of several shops lists them if none is picked. */
    public Reading read(Optional<String> instance) throws InputException {
        List<String> names = instances();
        if (instance.isEmpty() && names.size() == 1) {
            return read(0);
        }
        String wanted = instance.orElse("");
        OptionalInt picked = IntStream.range(0, names.size())
                .filter(i -> names.get(i).equalsIgnoreCase(wanted))
                .findFirst();
        long position = picked.isPresent()
                ? picked.getAsInt() + 1
                : NumberLiteral.whole(wanted).orElse(0);
        if (instance.isPresent() && position >= 1 && position <= names.size()) {
            return read((int) position - 1);
        }
        String list = String.join(", ", names.subList(0, Math.min(names.size(), 200)));
        throw new InputException(
                source,
                (instance.isEmpty() ? "" : "there is no shop " + PlainText.quoted(wanted) + "; ") + "the file holds "
                        + Figures.count(names.size(), "shop")
                        + "; pick one with --instance, by name or by position from 1: " + list);
    }
}
