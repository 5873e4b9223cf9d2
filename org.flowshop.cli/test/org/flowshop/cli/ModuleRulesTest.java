package org.flowshop.cli;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideOutsideOfPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Holds the arrows between the modules. This module is built after all others that have code of the product. */
class ModuleRulesTest {
    private static final List<String> MODULES = List.of("solver", "io", "experiment", "dsl", "dsl.ui", "spark", "cli");

    private static final JavaClasses PRODUCT = new ClassFileImporter()
            .importPaths(MODULES.stream()
                    .map(module -> Path.of("../org.flowshop." + module, "target/classes"))
                    .toList());

    private static DescribedPredicate<JavaClass> in(String module) {
        DescribedPredicate<JavaClass> all = resideInAPackage("org.flowshop." + module + "..");
        return module.equals("dsl") ? all.and(resideOutsideOfPackage("org.flowshop.dsl.ui..")) : all;
    }

    /** A module that a partial build left out is reported as skipped; one that was built must have classes. */
    @ParameterizedTest
    @CsvSource({
        "solver, '', ''",
        "io, solver, com.google.gson.. org.apache.commons.. org.dhatim.. org.mozilla.. com.fasterxml.aalto.. javax.xml.stream.. javax.imageio..",
        "experiment, solver io, com.google.gson.. org.apache.commons.statistics..",
        "dsl, solver io experiment, org.eclipse.xtext.. org.eclipse.emf.. org.eclipse.lsp4j.. org.antlr.. com.google.. org.apache.log4j.. jakarta.. org.osgi.. org.xml.sax.. javax.xml..",
        "dsl.ui, solver io experiment dsl, org.eclipse.. org.osgi..",
        "spark, solver io experiment, org.apache.spark.. scala..",
        "cli, solver io experiment dsl, picocli.. org.apache.commons.csv.."
    })
    void aModuleUsesOnlyWhatLiesBelowIt(String module, String below, String libraries) {
        assumeTrue(Files.isDirectory(Path.of("../org.flowshop." + module, "target/classes")), module + " is not built");
        DescribedPredicate<JavaClass> allowed = in(module)
                .or(resideInAnyPackage(("java.. jdk.incubator.vector org.jspecify.. " + libraries)
                        .strip()
                        .split(" ")));
        for (String other : below.isEmpty() ? new String[0] : below.split(" ")) {
            allowed = allowed.or(in(other));
        }
        classes().that(in(module)).should().onlyDependOnClassesThat(allowed).check(PRODUCT);
    }

    @Test
    void eachStepOfTheReadersUsesOnlyThoseBeforeIt() {
        List<String> steps = Stream.of(
                        "cell", "options", "source", "grid", "workbook", "report", "table", "roles", "shop", "research")
                .map(step -> "org.flowshop.io.read." + step)
                .toList();
        for (int step = 0; step < steps.size() - 1; step++) {
            noClasses()
                    .that()
                    .resideInAPackage(steps.get(step))
                    .should()
                    .dependOnClassesThat()
                    .resideInAnyPackage(steps.subList(step + 1, steps.size()).toArray(String[]::new))
                    .check(PRODUCT);
        }
    }

    @Test
    void onlyTheSolverKnowsItsInterior() {
        noClasses()
                .that()
                .resideOutsideOfPackage("org.flowshop.solver..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("org.flowshop.solver.internal..")
                .check(PRODUCT);
    }

    @Test
    void theCheckerSharesNoCodeWithWhatItChecks() {
        String checker = "org.flowshop.solver.internal.check..";
        noClasses()
                .that()
                .resideInAPackage(checker)
                .should()
                .dependOnClassesThat(
                        resideInAPackage("org.flowshop.solver.internal..").and(resideOutsideOfPackage(checker)))
                .check(PRODUCT);
    }

    /** EMF and Xtext generate packages that refer to each other; only what is written by hand counts. */
    @Test
    void packagesFormNoCycle() {
        DescribedPredicate<JavaClass> generated = DescribedPredicate.describe(
                "generated",
                type -> Files.exists(Path.of(
                        "../org.flowshop.dsl/src-gen",
                        type.getName().replaceFirst("\\$.*", "").replace('.', '/') + ".java")));
        slices().matching("org.flowshop.(**)")
                .should()
                .beFreeOfCycles()
                .ignoreDependency(generated, DescribedPredicate.alwaysTrue())
                .check(PRODUCT);
    }
}
