package org.flowshop.dsl;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.function.Consumer;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.flowshop.dsl.file.ShopFile;
import org.flowshop.dsl.file.ShopText;
import org.flowshop.dsl.mapping.RunMapping;
import org.flowshop.dsl.mapping.ScheduleMapping;
import org.flowshop.dsl.mapping.ShopMapping;
import org.flowshop.dsl.model.FlowShopFactory;
import org.flowshop.dsl.model.ShopModel;
import org.flowshop.dsl.model.value.Moment;
import org.flowshop.dsl.model.value.Time;
import org.flowshop.experiment.Experiment;
import org.flowshop.experiment.ShopSource;
import org.flowshop.solver.Budget;
import org.flowshop.solver.Run;
import org.flowshop.solver.Schedule;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** From the solver's values back to a model. Each text is written by hand, in the shortest form that says what it means. */
class MappingTest {
    private static final String PLANT =
            """
            shop Works unit min
            start 2027-01-11 08:00
            machines Saw, Mill, Paint, Pack
            stage Mill { M1, Old factor 1.5 }
            stage Paint 2
            stage Pack { Pack factor 2 }
            flow permutation
            lag Saw 5
            hours "Mon-Fri 8-12 13-17"
            hours Old "Mon 8-12"
            closed 2027-01-15
            closed 2027-01-19 to 2027-01-20
            closed Paint 10 to 20
            unbroken M1
            job A [9, (1, 2, 4), -, 3] volume [1, 2, 1, 3] release 2027-01-12 due 2027-01-14 weight 2 family Red
            job B [5, {M1: 14, Old: 15}, 7, 1] volume 4 release 6 due 90 quantity 3 note Customer "A & B"
            setup Mill { Red -> *: 3, * -> B: 4 }
            ready Saw 0 family Red
            ready M1 2027-01-11 09:00
            ready Paint 30
            """;

    private static String words(String text) {
        return text.strip().replaceAll("[\\s,]+", " ");
    }

    private static ShopModel model(String text) {
        return EcoreUtil.copy(Texts.analyse(text).model());
    }

    @ParameterizedTest
    @ValueSource(strings = {PLANT, "shop Line " + Texts.SHOP})
    void aShopIsWrittenAsItWasRead(String text) {
        assertThat(ShopText.of(Texts.shop(text))).isEqualTo(ShopText.of(model(text)));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "minimize 0.5 * makespan + flowtime, wip ranking centroid",
                "minimize setups then idle simulate 50 spread 10",
                "algorithm ga { population = 70 crossover = [pmx: 0.3, lox: 0.7] mutation = swap }",
                "limit 2 h limit 200 steps seed 7 threads 2 begin [B]",
                "limit 90 s simulate 5",
                "limit 1.5 ms per operation"
            })
    void aRunIsWrittenAsItWasRead(String clauses) {
        String text = Texts.SHOP + "run R { " + clauses + " }";
        ShopModel model = model(Texts.SHOP);
        org.flowshop.dsl.model.Run added =
                RunMapping.add(model, Texts.valid(text).runs().get(0));

        assertThat(model.getRuns()).containsExactly(added);
        assertThat(EcoreUtil.equals(model, model(text))).as(ShopText.of(model)).isTrue();
    }

    @Test
    void aRunKeepsTheNamesOfJobsThatTheModelLacks() {
        Run run = Run.DEFAULT.withBegin(List.of("A", "Gone")).withBudget(Budget.NONE.withTime(Duration.ofNanos(1)));
        org.flowshop.dsl.model.Run added = RunMapping.add(model(Texts.SHOP), run);

        assertThat(added.getBeginNames()).containsExactly("A", "Gone");
        assertThat(added.getLimits().get(0).getAmount()).isEqualByComparingTo(new BigDecimal("0.000001"));
        assertThat(RunMapping.toRun(added)).isEqualTo(run);
    }

    @ParameterizedTest
    @ValueSource(strings = {"schedule S [B, A]", "schedule S { Cut: [B, A] Weld: [A, B] }"})
    void aScheduleIsWrittenAsItWasRead(String text) {
        ShopFile file = Texts.valid(Texts.SHOP + "flow passing " + text);

        assertThat(words(ShopText.schedule(
                        "S", file.shop().orElseThrow(), file.schedules().get("S"))))
                .isEqualTo(words(text));
    }

    @Test
    void aScheduleFindsItsJobsByName() {
        ShopModel model = model("machines Cut, Weld job B [3, 4] job A [1, 2]");
        ScheduleMapping.add(model, "S", Texts.shop(Texts.SHOP), Schedule.of(0, 1));

        assertThat(ScheduleMapping.toSchedule(model.getSchedules().get(0))).isEqualTo(Schedule.of(1, 0));
        model.getJobs().remove(0);
        assertThatIllegalArgumentException()
                .isThrownBy(
                        () -> ScheduleMapping.toSchedule(model.getSchedules().get(0)))
                .withMessage("B is not in this model");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            textBlock =
                    """
            flow permutation             | flow passing
            Old factor 1.5               | Old factor 2, New
            lag Saw 5                    | lag Saw 2
            "Mon-Fri 8-12 13-17"         | "Mon-Sat 8-17"
            closed 2027-01-15            | closed 2027-01-14
            closed Paint 10 to 20        | ''
            closed Paint 10 to 20        | closed Paint 10 to 20 closed Pack 1 to 2
            Red -> *: 3, * -> B: 4       | Red -> *: 1
            unbroken M1                  | unbroken Mill
            {M1: 14, Old: 15}            | {M1: 7}
            """)
    void aChangedPlantChangesOnlyItsOwnStatement(String old, String changed) {
        String wanted = PLANT.replace(old, changed);

        assertThat(words(Texts.analyse(PLANT).textWith(Texts.shop(wanted)))).isEqualTo(words(wanted));
    }

    @Test
    void aPlantThatIsStatedTheLongWayStaysSo() {
        String text =
                """
                machines S, T, W stage S { X, Y } stage T { U, V } stage W { Only }
                job A [{X: 1, Y: 2}, {V: 3}, 4]
                closed X 1 to 2 closed Y 1 to 2 closed T 5 to 6
                schedule Today { Y: [A] V: [A] W: [A] }
                """;
        String changed = text.replace("5 to 6", "5 to 7");

        assertThat(Texts.analyse(text).textWith(Texts.shop(changed))).isEqualTo(changed);
    }

    @Test
    void aRenamedJobOfANewModelKeepsItsSetups() {
        ShopModel model = ShopMapping.toModel(Texts.shop(Texts.SHOP + "setup Cut { A -> B: 5 }"));
        model.getJobs().get(0).setName("Z");

        assertThat(ShopText.of(model)).contains("Z -> B: 5");
    }

    @Test
    void oneCriterionHasNoPriority() {
        org.flowshop.dsl.model.Run run =
                model(Texts.SHOP + "run R { minimize wip }").getRuns().get(0);
        run.setPrioritized(true);

        assertThat(RunMapping.toGoal(run).prioritized()).isFalse();
    }

    /** XMI has no clauses by which to place an experiment's parts. */
    @Test
    void anExperimentHasItsFilesShopUnlessItNamesOthers(@TempDir Path folder) throws IOException {
        String text = "shop Line " + Texts.SHOP + "experiment Own {} experiment Other { shops \"a\", \"b\" }";
        Path xmi = Files.writeString(folder.resolve("study.xmi"), ShopText.xmi(model(text)));

        assertThat(ShopFile.read(xmi, Texts.SOLVER).experiments())
                .map(Experiment::shops)
                .containsExactly(
                        List.of(new ShopSource.Given(Texts.shop(text))),
                        List.of(new ShopSource.Matching("a", List.of()), new ShopSource.Matching("b", List.of())));
    }

    @ParameterizedTest
    @ValueSource(strings = {"machines Cut, Saw job A [1, 2] job B [3, 4]", "machines Cut, Weld job A [1, 2]"})
    void anotherShopIsNoChangedPlant(String other) {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> ShopMapping.updatePlant(model(Texts.SHOP), Texts.shop(other)))
                .withMessageContaining("other steps or jobs");
    }

    /** Another tool may map a model that it has not validated. */
    @Test
    void anUnsoundModelIsRefusedInWords() {
        assertRefused("a name is missing", model -> model.getJobs().get(0).setName(null));
        assertRefused(
                "job A needs a value for each step",
                model -> model.getJobs().get(0).getTimes().remove(0));
        assertRefused(
                "job A needs a value for each step",
                model -> model.getJobs().get(0).getVolumes().remove(0));
        assertRefused(
                "exactly one time",
                model -> model.getJobs().get(1).getOperations().get(0).setTime(Time.of(1)));
        assertRefused("exactly one time", model -> {
            model.getJobs().get(1).getTimes().remove(0);
            model.getJobs()
                    .get(1)
                    .getOperations()
                    .add(EcoreUtil.copy(model.getJobs().get(1).getOperations().get(0)));
        });
        assertRefused("Mill is no single machine", model -> model.getJobs()
                .get(1)
                .getOperations()
                .get(0)
                .getMachineTimes()
                .get(0)
                .setMachine(model.getMachines().get(1)));
        assertRefused("M1 is no step", model -> model.getLags()
                .get(0)
                .setStep(model.getStages().get(0).getMachines().get(0)));
        assertRefused("a step is missing", model -> model.getStages().get(1).setStep(null));
        assertRefused(
                "is not in this model",
                model -> model.getUnbroken().get(0).setMachine(FlowShopFactory.eINSTANCE.createMachine()));
        assertRefused("given twice", model -> model.getLags()
                .add(EcoreUtil.copy(model.getLags().get(0))));
        assertRefused(
                "only a step can be skipped",
                model -> model.getSetups().get(0).getChangeovers().get(0).setTime(Time.SKIP));
        assertRefused("the start must be a date", model -> model.setStart(Moment.of(1)));
        assertRefused(
                "two dates or two clock times",
                model -> model.getClosures().get(0).setTo(Moment.of(1)));
    }

    private static void assertRefused(String message, Consumer<ShopModel> damage) {
        ShopModel model = model(PLANT);
        damage.accept(model);
        assertThatIllegalArgumentException()
                .isThrownBy(() -> ShopMapping.toShop(model))
                .withMessageContaining(message);
    }
}
