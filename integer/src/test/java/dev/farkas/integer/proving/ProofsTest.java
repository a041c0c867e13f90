package dev.farkas.integer.proving;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.farkas.integer.samples.Enumeration;
import dev.farkas.integer.samples.Enumeration.Point;
import dev.farkas.integer.samples.SmallPrograms;
import dev.farkas.integer.samples.SmallPrograms.Kind;
import dev.farkas.linear.BulkBuilder;
import dev.farkas.linear.LinearCertificate;
import dev.farkas.linear.LinearProgram;
import dev.farkas.linear.ModelBuilder;
import dev.farkas.linear.Variable;
import dev.farkas.number.Rational;
import dev.farkas.plugin.UsageException;
import dev.farkas.problem.Precision;
import dev.farkas.problem.Status;
import dev.farkas.problem.Verification;
import dev.farkas.proof.Axioms;
import dev.farkas.proof.LinearForm;
import dev.farkas.proof.ProofSink;
import dev.farkas.solve.Farkas;
import dev.farkas.solve.Result;
import dev.farkas.solve.Settings;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class ProofsTest {
    private static final Settings EXACT =
            Settings.defaults().withPrecision(Precision.EXACT).with(Settings.ITERATION_LIMIT, 100_000L);
    private static final int SEEDS = Integer.getInteger("proof.seeds", 120);

    /** With no heuristics, the proving search has to find its own points. */
    static Stream<String> methods() {
        return Stream.of(
                "branch-and-cut",
                "branch-and-cut heuristics=off",
                "branch-and-bound",
                "branch-and-bound branching=strong node-selection=depth-first integral-objective=on",
                "gomory");
    }

    private static Settings settings(String method) {
        List<String> words = List.of(method.split(" ", -1));
        Settings settings = EXACT.withAlgorithm(words.get(0));
        for (String word : words.subList(1, words.size())) {
            settings = settings.with(word.substring(0, word.indexOf('=')), word.substring(word.indexOf('=') + 1));
        }
        return settings;
    }

    private static Result<LinearCertificate> assertProves(
            LinearProgram program, String method, Optional<Point> optimum) {
        Result<LinearCertificate> result = Farkas.solve(program, settings(method));
        assertThat(result.verified()).as("%s: %s", program, result).isEqualTo(Verification.EXACT);
        assertThat(result.status())
                .as("%s", program)
                .isEqualTo(optimum.isPresent() ? Status.OPTIMAL : Status.INFEASIBLE);
        assertThat(result.exactObjective()).as("%s", program).isEqualTo(optimum.map(Point::objective));
        return result;
    }

    @ParameterizedTest
    @MethodSource("methods")
    void provesWhatEnumerationFinds(String method) {
        for (long seed = 0; seed < SEEDS; seed++) {
            LinearProgram program = SmallPrograms.any(seed);
            assertProves(program, method, Enumeration.of(program).optimum());
        }
    }

    @ParameterizedTest
    @MethodSource("methods")
    void variablesNeedNoBounds(String method) {
        for (long seed = 0; seed < SEEDS / 2; seed++) {
            LinearProgram program = SmallPrograms.any(seed);
            BulkBuilder freed = program.toBuilder();
            int n = program.variableCount();
            for (int j = 0; j < n; j++) {
                // Two rows hold the variable through a free one, so that no single row bounds it.
                int free = freed.addVariable("free" + j, 0, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
                int row = freed.addRow(
                        "bounds" + j, program.lower().get(j), program.upper().get(j));
                int tie = freed.addRow("tie" + j, 0, 0);
                freed.addEntry(row, j, 0.7)
                        .addEntry(row, free, 0.1)
                        .addEntry(tie, j, 3)
                        .addEntry(tie, free, -1);
                if ((seed + j) % 3 != 0) freed.setLower(j, Double.NEGATIVE_INFINITY);
                if ((seed + j) % 3 != 1) freed.setUpper(j, Double.POSITIVE_INFINITY);
            }
            assertProves(freed.build(), method, Enumeration.of(program).optimum());
        }
    }

    @ParameterizedTest
    @MethodSource("methods")
    void differencesThatNoDoubleHoldsDecideTheVerdict(String method) {
        // Entries this small mislead the scaling of the simplex method, which can then stall.
        String unscaled = method.equals("gomory") ? method : method + " lp.scaling=off";
        Rational nudge = Rational.parse("1e-25");
        for (long seed = 0; seed < SEEDS / 2; seed++) {
            LinearProgram program = SmallPrograms.any(seed);
            if (method.equals("gomory") && SmallPrograms.kindOf(seed).isPure()) continue; // its cuts would crawl
            BulkBuilder nudged = program.toBuilder();
            for (int j = 0; j < program.variableCount(); j++) {
                if (method.equals("gomory") && program.isInteger(j)) continue;
                nudged.addEntry(0, j, j % 2 == 0 ? nudge : nudge.negate());
                nudged.setCost(j, program.costs().exact(j).add(nudge.multiply(Rational.of(j))));
            }
            assertProves(
                    nudged.build(), unscaled, Enumeration.of(nudged.build()).optimum());
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"branch-and-cut", "gomory"})
    void aProgramWithAnUnboundedRelaxationIsProvedInfeasible(String method) {
        ModelBuilder model = LinearProgram.builder();
        Variable x = model.variable("x").free().integer();
        Variable y = model.variable("y").free().integer();
        model.row("odd", x.times(2).plus(-2, y)).equalTo(1);
        assertProves(model.minimize(x).build(), method, Optional.empty());
    }

    @Test
    void cutsShrinkTheProofsOfKnapsacks() {
        long with = 0;
        long without = 0;
        for (long seed = 0; seed < 10; seed++) {
            LinearProgram program = SmallPrograms.of(Kind.KNAPSACK, seed);
            with += Farkas.solve(program, EXACT).statistics().get("proof_nodes").longValue();
            without += Farkas.solve(program, EXACT.with("cuts", "off"))
                    .statistics()
                    .get("proof_nodes")
                    .longValue();
        }
        assertThat(with).isLessThan(without);
    }

    @ParameterizedTest
    @ValueSource(strings = {"presolve=on", "propagation=on", "cuts.clique=on", "cuts=gomory,mir,clique", "gap=0.1"})
    void anOptionThatCannotBeProvedIsRefusedUnlessNoProofIsWanted(String option) {
        LinearProgram program = SmallPrograms.of(Kind.KNAPSACK, 1);
        assertThatThrownBy(() -> Farkas.solve(program, settings("branch-and-cut " + option)))
                .isInstanceOf(UsageException.class)
                .hasMessageContaining("proof=off");
        assertThat(Farkas.solve(program, settings("branch-and-cut proof=off " + option))
                        .verified())
                .isEqualTo(Verification.SOLUTION);
    }

    @Test
    void aStoppedSolveHasAValidBoundAndFinishesNoProof() {
        int stopped = 0;
        for (long seed = 0; seed < 40; seed++) {
            LinearProgram program = SmallPrograms.of(Kind.KNAPSACK, seed);
            List<Axioms> finished = new ArrayList<>();
            ProofSink sink = new ProofSink() {
                @Override
                public void finish(Axioms axioms, LinearForm optimum) {
                    finished.add(axioms);
                }
            };
            Result<LinearCertificate> result = Farkas.solve(
                    program, settings("branch-and-bound node-limit=6").withProofSink(sink));
            assertThat(finished).hasSize(result.status() == Status.LIMIT ? 0 : 1);
            if (result.status() != Status.LIMIT) continue;
            stopped++;
            double optimum =
                    Enumeration.of(program).optimum().orElseThrow().objective().doubleValue();
            assertThat(program.sense().sign() * (optimum - result.bound().orElseThrow()))
                    .isGreaterThan(-1e-9);
            assertThat(result.verified()).isLessThanOrEqualTo(Verification.SOLUTION);
        }
        assertThat(stopped).isGreaterThan(10);
    }
}
