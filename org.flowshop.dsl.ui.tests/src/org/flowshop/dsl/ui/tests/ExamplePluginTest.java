package org.flowshop.dsl.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.resource.impl.ResourceSetImpl;
import org.flowshop.dsl.model.ShopModel;
import org.flowshop.example.DoorPlanner;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ExamplePluginTest extends Workbench {
    @Test
    void anotherPluginBuildsValidatesSolvesAndSavesAShop(@TempDir Path folder) throws Exception {
        DoorPlanner planner = new DoorPlanner("Cut", "Weld");
        planner.addJob("B", 5, 1);
        planner.addJob("A", 1, 5);
        assertEquals(List.of(), planner.errors());

        Path file = folder.resolve("doors.fshop");
        planner.plan(URI.createFileURI(file.toString()));
        assertEquals(
                "machines Cut, Weld\n\njob B [5, 1]\njob A [1, 5]\n\nschedule Best [A, B]\n", Files.readString(file));

        Resource loaded = new ResourceSetImpl().getResource(URI.createFileURI(file.toString()), true);
        assertEquals(
                "A",
                ((ShopModel) loaded.getContents().get(0))
                        .getSchedules()
                        .get(0)
                        .getOrder()
                        .get(0)
                        .getName());
    }

    @Test
    void itsErrorsAreFoundByTheDiagnostician() {
        DoorPlanner planner = new DoorPlanner("Cut", "Weld");
        planner.addJob("A", 1);

        assertEquals(List.of("job 'A' has 1 time, but the shop has 2 machines; add one for 'Weld'"), planner.errors());
    }
}
