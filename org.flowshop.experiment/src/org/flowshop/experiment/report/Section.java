package org.flowshop.experiment.report;

import java.util.List;
import org.flowshop.io.write.Listing;

/** A part of a report: a table, and the sentences that say how to read it. */
public record Section(Listing table, List<String> remarks) {
    public Section {
        remarks = List.copyOf(remarks);
    }
}
