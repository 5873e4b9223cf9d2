package org.flowshop.dsl;

import com.google.common.base.Suppliers;
import java.util.function.Supplier;
import org.eclipse.emf.ecore.EValidator;
import org.flowshop.dsl.model.FlowShopPackage;
import org.flowshop.dsl.validation.FlowShopValidator;
import org.flowshop.solver.Solver;

/** Registers the checks with EMF, which has no extension point for that, and finds them a solver. */
final class Registration {
    private static volatile Supplier<Solver> solver = Suppliers.memoize(Solver::create);

    private Registration() {}

    static void addValidator() {
        EValidator.Registry.INSTANCE.put(FlowShopPackage.eINSTANCE, new FlowShopValidator(Registration::solver));
    }

    static Solver solver() {
        return solver.get();
    }

    static void useSolver(Supplier<Solver> source) {
        solver = source;
    }
}
