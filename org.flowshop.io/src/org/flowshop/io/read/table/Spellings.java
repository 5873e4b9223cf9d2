package org.flowshop.io.read.table;

import java.text.Normalizer;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.flowshop.io.PlainText;
import org.flowshop.io.read.report.Findings;

/** Where a name repeats down a column, "CUT", "Cut." and "Cut" are one machine, not three. */
public final class Spellings {
    private Spellings() {}

    /** The table with each name of a column in its commonest spelling. */
    public static Table unified(Table table, int column, Findings findings) {
        Map<String, Long> counts = table.column(column).stream()
                .collect(Collectors.groupingBy(text -> text, LinkedHashMap::new, Collectors.counting()));
        Map<String, String> commonest = new HashMap<>();
        counts.keySet()
                .forEach(text -> commonest.merge(
                        key(text), text, (first, other) -> counts.get(other) > counts.get(first) ? other : first));
        Map<String, String> changed = new LinkedHashMap<>();
        counts.keySet().stream()
                .filter(text -> !text.equals(commonest.get(key(text))))
                .forEach(text -> changed.put(text, commonest.get(key(text))));
        if (changed.isEmpty()) {
            return table;
        }
        findings.note("read "
                + Findings.listed(changed.keySet().stream()
                        .map(text -> PlainText.quoted(text) + " as " + PlainText.quoted(changed.get(text)))
                        .toList()));
        return table.withTexts(column, row -> changed.getOrDefault(table.text(row, column), table.text(row, column)));
    }

    /** Turns "DOOR" into the known "Door", and leaves an unknown name as it is. */
    public static UnaryOperator<String> as(Set<String> known) {
        Map<String, String> byKey =
                known.stream().collect(Collectors.toMap(Spellings::key, name -> name, (first, other) -> first));
        return text -> known.contains(text) ? text : byKey.getOrDefault(key(text), text);
    }

    public static String key(String text) {
        String folded = Normalizer.normalize(text, Normalizer.Form.NFKC)
                .toLowerCase(Locale.ROOT)
                .replaceAll("\\s++", " ");
        return folded.length() > 1 && folded.endsWith(".") ? folded.substring(0, folded.length() - 1) : folded;
    }
}
