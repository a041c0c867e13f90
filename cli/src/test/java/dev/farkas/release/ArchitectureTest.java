package dev.farkas.release;

import static com.tngtech.archunit.base.DescribedPredicate.describe;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.fields;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.GeneralCodingRules.ACCESS_STANDARD_STREAMS;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.ArchConfiguration;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** The rules of docs/architecture.md that the compiler does not hold. */
class ArchitectureTest {
    private static final String[] SOLVERS = {
        "dev.farkas.simplex..",
        "dev.farkas.duality..",
        "dev.farkas.graph..",
        "dev.farkas.integer..",
        "dev.farkas.nonlinear.."
    };
    /** The packages of the problems, each with its checker. */
    private static final String[] CHECKERS = {
        "dev.farkas.linear",
        "dev.farkas.network",
        "dev.farkas.nlp",
        "dev.farkas.game",
        "dev.farkas.knapsack",
        "dev.farkas.tour",
        "dev.farkas.proof",
        "dev.farkas.problem",
        "dev.farkas.number"
    };

    private static JavaClasses classes;

    @BeforeAll
    static void readClasses() {
        ArchConfiguration.get().setResolveMissingDependenciesFromClassPath(false);
        classes = new ClassFileImporter()
                .withImportOption(new ImportOption.DoNotIncludeTests())
                .withImportOption(location -> !location.contains("test-classes") && !location.contains("-tests.jar"))
                .importPackages("dev.farkas");
    }

    @Test
    void noPackagesFormACycle() {
        slices().matching("dev.farkas.(**)").should().beFreeOfCycles().check(classes);
    }

    @Test
    void noCheckerUsesOrRunsASolver() {
        noClasses()
                .that()
                .resideInAnyPackage(CHECKERS)
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(SOLVERS)
                .orShould()
                .dependOnClassesThat()
                .resideInAPackage("dev.farkas.solve")
                .check(classes);
    }

    @Test
    void noSolverOrCheckerTouchesFilesOrProcesses() {
        noClasses()
                .that()
                .resideInAnyPackage(SOLVERS)
                .or()
                .resideInAnyPackage(CHECKERS)
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("java.nio.file..", "java.nio.channels..", "java.net..", "dev.farkas.formats..")
                .orShould()
                .dependOnClassesThat()
                .haveNameMatching("java\\.io\\.(\\w*File|Print|Console)\\w*|java\\.lang\\.Process\\w*")
                .check(classes);
    }

    @Test
    void onlyTheCommandLineAndMainClassesPrint() {
        noClasses()
                .that(describe(
                        "have no main",
                        type -> type.tryGetMethod("main", String[].class).isEmpty()))
                .and()
                .resideOutsideOfPackage("dev.farkas.cli")
                .should(ACCESS_STANDARD_STREAMS)
                .check(classes);
    }

    @Test
    void experimentsFindSolversByNameOnly() {
        noClasses()
                .that()
                .resideInAPackage("dev.farkas.experiments..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(SOLVERS)
                .check(classes);
    }

    @Test
    void noStaticFieldChanges() {
        fields().that().areStatic().should().beFinal().check(classes);
    }
}
