package org.flowshop.dsl;

import java.util.Objects;
import org.eclipse.emf.ecore.EValidator;
import org.flowshop.dsl.model.FlowShopPackage;
import org.flowshop.solver.Solver;
import org.osgi.framework.BundleActivator;
import org.osgi.framework.BundleContext;
import org.osgi.util.tracker.ServiceTracker;

/** Registers the checks once the model is first used. They ask the solver's service, which knows contributed algorithms. */
public final class Activator implements BundleActivator {
    @Override
    public void start(BundleContext context) {
        ServiceTracker<Solver, Solver> solvers = new ServiceTracker<>(context, Solver.class, null);
        solvers.open();
        Registration.useSolver(() -> Objects.requireNonNullElseGet(solvers.getService(), Solver::create));
        Registration.addValidator();
    }

    @Override
    public void stop(BundleContext context) {
        EValidator.Registry.INSTANCE.remove(FlowShopPackage.eINSTANCE);
    }
}
