package org.flowshop.io.read;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.flowshop.io.InputException;
import org.flowshop.io.InputFile;

/** The parts of an xlsx file. The library gets only what was measured here, as an archive's own sizes may lie. */
final class Archive {
    private static final Pattern FAR_COLUMN = Pattern.compile("\\sr\\s*+=\\s*+[\"']\\$?[A-Za-z]{4}");
    private static final Pattern RELATION = Pattern.compile("Relationship\\s([^<>]{1,1000}+)>");
    private static final Pattern FROM_1904 = Pattern.compile("date1904=[\"'](?:1|true)");

    private static final Pattern UNCALCULATED = Pattern.compile("fullCalcOnLoad=[\"'](?:1|true)");
    private static final Pattern EMPTY_RESULT =
            Pattern.compile("(t=\"str\"[^<>]{0,200}+>\\s*+<f[^<]*+(?:</f>\\s*+)?)<v(?: ?/>|></v>)");

    private final Map<String, SheetLayout> layouts = new HashMap<>();
    private final Map<String, String> targets = new HashMap<>();
    private final byte[] repacked;
    private boolean countsFrom1904;
    private boolean isUncalculated;

    Archive(String source, byte[] bytes) throws IOException, InputException {
        ByteArrayOutputStream copy = new ByteArrayOutputStream();
        int left = InputFile.MOST_BYTES;
        try (ZipFile archive = ZipFile.builder()
                        .setSeekableByteChannel(new SeekableInMemoryByteChannel(bytes))
                        .get();
                ZipOutputStream out = new ZipOutputStream(copy)) {
            out.setLevel(0);
            for (var entry : Collections.list(archive.getEntries())) {
                byte[] part;
                try (InputStream in = archive.getInputStream(entry)) {
                    part = in.readNBytes(left + 1);
                }
                left -= part.length + entry.getName().length();
                if (left < 0) {
                    throw new InputException(
                            source,
                            "unpacked, the workbook is larger than 32 MB, the most that can be read; save the one sheet as CSV");
                }
                out.putNextEntry(new ZipEntry(entry.getName()));
                out.write(inspected(fileName(entry.getName()), part));
            }
        }
        repacked = copy.toByteArray();
    }

    /** Picks up what the library does not tell, and gives the part as the library is to read it. */
    private byte[] inspected(String name, byte[] part) throws IOException {
        if (name.equals("workbook.xml.rels")) {
            RELATION.matcher(latin(part))
                    .results()
                    .forEach(relation -> targets.put(
                            SheetLayout.attribute(relation.group(1), "Id"),
                            fileName(SheetLayout.attribute(relation.group(1), "Target"))));
        } else if (name.equals("workbook.xml")) {
            countsFrom1904 = FROM_1904.matcher(latin(part)).find();
            isUncalculated = UNCALCULATED.matcher(latin(part)).find();
        } else {
            String xml = latin(part);
            if (xml.contains("sheetData")) {
                if (FAR_COLUMN.matcher(xml).find()) {
                    throw new IOException("a cell lies beyond the last column");
                }
                layouts.put(name, SheetLayout.of(xml));
                // The library cannot tell a formula that gives an empty text from one without a result.
                return xml.contains("\"str\"")
                        ? EMPTY_RESULT.matcher(xml).replaceAll("$1<v> </v>").getBytes(StandardCharsets.ISO_8859_1)
                        : part;
            }
        }
        return part;
    }

    private static String latin(byte[] part) {
        return new String(part, StandardCharsets.ISO_8859_1);
    }

    private static String fileName(String path) {
        return path.substring(path.lastIndexOf('/') + 1);
    }

    InputStream open() {
        return new ByteArrayInputStream(repacked);
    }

    boolean countsFrom1904() {
        return countsFrom1904;
    }

    /** Whether a program wrote it that leaves formulas to the spreadsheet, and stores 0 for each. */
    boolean isUncalculated() {
        return isUncalculated;
    }

    SheetLayout layout(String relationId) {
        return layouts.getOrDefault(targets.getOrDefault(relationId, ""), SheetLayout.of(""));
    }
}
