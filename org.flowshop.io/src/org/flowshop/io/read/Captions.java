package org.flowshop.io.read;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What the titles and notes around a table say of it. */
final class Captions {
    private static final int MOST_ROWS = 20;
    private static final Pattern UNIT = Pattern.compile(
            "(?:^(?:time )?units?|\\b(?:times|durations|values|figures|zeiten|angaben|(?:processing|cycle|run) time)"
                    + "(?: (?:are|given|all|per \\w+))*+)(?: in)? (\\p{L}+)");
    private static final Pattern MACHINES_DOWN = Pattern.compile(
            "\\b(?:rows? (?:are |is |for |per )?(?:a |the |one )?machines?|columns? (?:are |is |for |per )?(?:a |the |one )?jobs?"
                    + "|machines (?:in|as|are) (?:the )?rows|jobs (?:in|as|are) (?:the )?columns|machines (?:x|by) jobs)\\b");
    private static final Pattern JOBS_DOWN = Pattern.compile(
            "\\b(?:rows? (?:are |is |for |per )?(?:a |the |one )?jobs?|jobs (?:in|as|are) (?:the )?rows|jobs (?:x|by) machines)\\b");

    private Captions() {}

    /** The options with the unit of "All times in minutes", unless they have one. */
    static ReadOptions withUnit(ReadOptions options, List<Row> captions, Findings findings) {
        for (Row row : captions.subList(0, options.unit().isPresent() ? 0 : Math.min(MOST_ROWS, captions.size()))) {
            String key = Words.key(row.toString());
            Matcher said = UNIT.matcher(key);
            Optional<Unit> unit =
                    said.find() && !key.substring(0, said.start()).matches(".*(?:set ?up|over|lead|due|release) ")
                            ? Unit.named(said.group(1))
                            : Optional.empty();
            if (unit.isPresent()) {
                findings.note("read plain times in " + unit.get().id() + ", as row " + row.line() + " says");
                return options.withUnit(unit);
            }
        }
        return options;
    }

    /** The options with the direction of "rows = machines", unless they have one. */
    static ReadOptions withDirection(ReadOptions options, List<Row> rows, Findings findings) {
        Optional<Row> caption = rows.stream()
                .limit(options.jobsIn().isPresent() ? 0 : MOST_ROWS)
                .takeWhile(row -> row.values() <= 2)
                .filter(row -> MACHINES_DOWN.matcher(Words.key(row.toString())).find()
                        && !JOBS_DOWN.matcher(Words.key(row.toString())).find())
                .findFirst();
        caption.ifPresent(row -> findings.note("read a column per job, as row " + row.line() + " says"));
        return caption.isPresent() ? options.withJobsIn(ReadOptions.JobsIn.COLUMNS) : options;
    }
}
