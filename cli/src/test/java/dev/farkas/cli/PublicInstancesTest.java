package dev.farkas.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import com.fasterxml.jackson.databind.JsonNode;
import dev.farkas.number.Rational;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;

/** The published answers of the Netlib sets, from the folder that FARKAS_DATA names. */
@EnabledIfEnvironmentVariable(named = "FARKAS_DATA", matches = ".+")
class PublicInstancesTest extends CommandFixture {
    @TestFactory
    Stream<DynamicTest> theDualMethod() throws IOException {
        return Stream.concat(cases("netlib", 160_000, "dual"), cases("netlib-infeasible", 100_000, "dual"));
    }

    @TestFactory
    Stream<DynamicTest> thePrimalMethodWithoutPresolve() throws IOException {
        String options = "revised --set presolve=off";
        return Stream.concat(cases("netlib", 50_000, options), cases("netlib-infeasible", 50_000, options));
    }

    @TestFactory
    Stream<DynamicTest> exactAnswers() throws IOException {
        return Stream.concat(
                cases("netlib", 20_000, "dual --exact"), cases("netlib-infeasible", 20_000, "dual --exact"));
    }

    @TestFactory
    Stream<DynamicTest> theTableau() throws IOException {
        return cases("netlib", 10_000, "tableau");
    }

    @TestFactory
    Stream<DynamicTest> writtenDualsAndConflicts() throws IOException {
        return Stream.concat(
                cases("netlib", 15_000, "dual", "dual"), cases("netlib-infeasible", 15_000, "iis", "dual --exact"));
    }

    @TestFactory
    Stream<DynamicTest> integerProgramsAndTours() throws IOException {
        Set<String> quick = Set.of("bell5", "egout", "flugpl", "gen", "gt2", "lseu", "p0033", "p0548", "rgn", "vpm1");
        return Stream.of(
                        cases("miplib3", Long.MAX_VALUE, "branch-and-cut")
                                .filter(test ->
                                        quick.contains(test.getDisplayName().replace(".mps.gz", ""))),
                        // Its cuts outlast a restart that fixes most of their variables.
                        cases("miplib3", Long.MAX_VALUE, "branch-and-cut --set presolve=off")
                                .filter(test -> test.getDisplayName().startsWith("p2756")),
                        cases("tsplib", 1500, "branch-and-cut"))
                .flatMap(tests -> tests);
    }

    private Stream<DynamicTest> cases(String set, long mostBytes, String options) throws IOException {
        return cases(set, mostBytes, "", options);
    }

    /** Returns what a command writes for a model, or with no command the model itself. */
    private Path derived(String command, Path model) {
        if (command.isEmpty()) return model;
        Path out = folder.resolve("derived.mps");
        assertThat(run(command, model, out).status()).isZero();
        return out;
    }

    /** Takes the files up to a size in bytes, which keeps the build short. */
    private Stream<DynamicTest> cases(String set, long mostBytes, String command, String options) throws IOException {
        Path data = Path.of(System.getenv("FARKAS_DATA"), set);
        return Files.readAllLines(data.resolve("answers.tsv")).stream()
                .filter(line -> !line.startsWith("#"))
                .map(line -> line.split("\t"))
                .filter(fields -> data.resolve(fields[0]).toFile().length() <= mostBytes)
                .map(fields -> dynamicTest(
                        fields[0], () -> check(derived(command, data.resolve(fields[0])), fields[1], options)));
    }

    private void check(Path file, String answer, String options) throws IOException {
        JsonNode result = run("solve --json --algorithm " + options, file).json();
        assertThat(result.get("status").asText()).isEqualTo(answer.equals("infeasible") ? answer : "optimal");
        if (answer.equals("infeasible")) return;
        Rational expected = Rational.parse(answer);
        double error = Rational.parse(result.get("objective").asText())
                .subtract(expected)
                .doubleValue();
        double allowed = options.contains("--exact") ? 1e-25 : 1e-8;
        assertThat(error).isCloseTo(0, within(allowed * Math.max(1, Math.abs(expected.doubleValue()))));
    }
}
