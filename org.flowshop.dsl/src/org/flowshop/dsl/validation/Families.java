package org.flowshop.dsl.validation;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.flowshop.dsl.model.Family;
import org.flowshop.dsl.model.Job;
import org.flowshop.dsl.model.Model;
import org.flowshop.dsl.model.Ready;
import org.flowshop.dsl.scoping.Declarations;

/** The families that setups can name. */
public final class Families {
    private Families() {}

    /** Each job's family, or its name where it has none. */
    static Set<String> ofJobs(Model model) {
        Set<String> families = new LinkedHashSet<>();
        for (Job job : Declarations.in(model, Job.class)) {
            List<Family> given = Declarations.only(Family.class, job.getDetails());
            families.add(given.isEmpty() ? job.getName() : given.get(0).getFamily());
        }
        return families;
    }

    /** Those of the jobs, and what machines start set up for. */
    public static Set<String> in(Model model) {
        Set<String> families = ofJobs(model);
        for (Ready ready : Declarations.only(Ready.class, model.getStatements())) {
            if (ready.getFamily() != null) {
                families.add(ready.getFamily().getFamily());
            }
        }
        return families;
    }
}
