package org.flowshop.dsl.ui.solving;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import org.flowshop.experiment.report.Report;
import org.flowshop.experiment.report.ReportFormat;
import org.flowshop.experiment.store.Study;
import org.flowshop.io.chart.Chart;
import org.flowshop.io.chart.Charts;
import org.flowshop.io.write.Field;
import org.flowshop.io.write.Listing;

/**
 * An experiment's report, worked out for a view.
 *
 * @param cells a line for each of {@code rows}
 * @param summary the tables and tests, as the command line prints them
 */
public record ExperimentTables(
        Report report,
        List<Study.Row> rows,
        List<String> headings,
        List<List<String>> cells,
        String summary,
        List<Charts.Named<Chart>> charts) {

    static ExperimentTables of(Study study) {
        Report report = new Report(study);
        Listing solves = report.solves();
        List<List<String>> cells = new ArrayList<>();
        solves.rows().forEach(row -> cells.add(row.stream().map(Field::text).toList()));
        ByteArrayOutputStream summary = new ByteArrayOutputStream();
        try {
            ReportFormat.TEXT.write(report, true, summary);
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        return new ExperimentTables(
                report, study.rows(), solves.header(), cells, summary.toString(UTF_8), report.charts());
    }
}
