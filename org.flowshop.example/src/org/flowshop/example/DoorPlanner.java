package org.flowshop.example;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.stream.LongStream;
import org.eclipse.emf.common.util.Diagnostic;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.resource.impl.ResourceSetImpl;
import org.eclipse.emf.ecore.util.Diagnostician;
import org.flowshop.dsl.mapping.ScheduleMapping;
import org.flowshop.dsl.mapping.ShopMapping;
import org.flowshop.dsl.model.FlowShopFactory;
import org.flowshop.dsl.model.Job;
import org.flowshop.dsl.model.Machine;
import org.flowshop.dsl.model.ShopModel;
import org.flowshop.dsl.model.value.Time;
import org.flowshop.solver.Result;
import org.flowshop.solver.Run;
import org.flowshop.solver.Shop;
import org.flowshop.solver.Solver;
import org.osgi.framework.BundleContext;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.ServiceReference;

/** Builds a shop with the factory, validates it, solves it through the OSGi service, and saves it with its schedule. */
public final class DoorPlanner {
    private static final FlowShopFactory FACTORY = FlowShopFactory.eINSTANCE;

    private final ShopModel model = FACTORY.createShopModel();

    public DoorPlanner(String... machines) {
        for (String name : machines) {
            Machine machine = FACTORY.createMachine();
            machine.setName(name);
            model.getMachines().add(machine);
        }
    }

    public void addJob(String name, long... times) {
        Job job = FACTORY.createJob();
        job.setName(name);
        LongStream.of(times).mapToObj(Time::of).forEach(job.getTimes()::add);
        model.getJobs().add(job);
    }

    public List<String> errors() {
        return Diagnostician.INSTANCE.validate(model).getChildren().stream()
                .filter(found -> found.getSeverity() == Diagnostic.ERROR)
                .map(Diagnostic::getMessage)
                .toList();
    }

    /** Solves a model without errors, and saves it. The file's extension decides between .fshop and .xmi. */
    public void plan(URI file) throws IOException {
        Shop shop = ShopMapping.toShop(model);
        BundleContext context = FrameworkUtil.getBundle(DoorPlanner.class).getBundleContext();
        ServiceReference<Solver> service = context.getServiceReference(Solver.class);
        try {
            Result result = context.getService(service).solve(shop, Run.DEFAULT);
            ScheduleMapping.add(model, "Best", shop, result.best().schedule());
        } finally {
            context.ungetService(service);
        }
        Resource resource = new ResourceSetImpl().createResource(file);
        resource.getContents().add(model);
        resource.save(Map.of());
    }
}
