package org.flowshop.io.read;

import java.text.Normalizer;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.flowshop.io.PlainText;

/** Where a name repeats down a column, "CUT", "Cut." and "Cut" are one machine, not three. */
final class Spellings {
    private Spellings() {}

    /** The table with each name of a column in its commonest spelling. */
    static Table unified(Table table, int column, Findings findings) {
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
        return table.withTexts(
                column,
                row -> changed.getOrDefault(
                        table.cell(row, column).text(), table.cell(row, column).text()));
    }

    static String key(String text) {
        String folded = Normalizer.normalize(text, Normalizer.Form.NFKC)
                .toLowerCase(Locale.ROOT)
                .replaceAll("\\s++", " ");
        return folded.length() > 1 && folded.endsWith(".") ? folded.substring(0, folded.length() - 1) : folded;
    }
}
