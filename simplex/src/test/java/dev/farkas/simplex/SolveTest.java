package dev.farkas.simplex;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.farkas.linear.BulkBuilder;
import dev.farkas.linear.LinearCertificate;
import dev.farkas.linear.LinearProgram;
import dev.farkas.linear.ModelBuilder;
import dev.farkas.linear.Variable;
import dev.farkas.number.RealVector;
import dev.farkas.plugin.UsageException;
import dev.farkas.problem.Precision;
import dev.farkas.problem.Status;
import dev.farkas.problem.Verification;
import dev.farkas.simplex.samples.RandomPrograms;
import dev.farkas.simplex.samples.Transport;
import dev.farkas.solve.Cancellation;
import dev.farkas.solve.Farkas;
import dev.farkas.solve.Listener;
import dev.farkas.solve.Progress;
import dev.farkas.solve.Result;
import dev.farkas.solve.Settings;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SolveTest {
    private final ModelBuilder model = LinearProgram.builder();
    private final Variable x = model.variable("x");
    private final Variable y = model.variable("y");

    private static Settings using(String algorithm) {
        return Settings.defaults().withAlgorithm(algorithm);
    }

    @ParameterizedTest
    @ValueSource(strings = {"dual", "revised"})
    void dualsAreRatesOfChangeInTheUsersSense(String algorithm) {
        model.row("a", x.times(2).plus(4, y)).atMost(15);
        model.row("b", x.times(-3).minus(y)).atLeast(-10);
        model.maximize(x.times(5).plus(3, y).plus(1));
        Result<LinearCertificate> result = Farkas.solve(model.build(), using(algorithm));
        assertThat(result.objective()).hasValue(21);
        assertThat(result.certificate())
                .contains(new LinearCertificate.Optimal(RealVector.of(2.5, 2.5), RealVector.of(0.4, -1.4)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"dual", "revised"})
    void aProofWinsOverANearlyFeasiblePoint(String algorithm) {
        model.row("sum", x.plus(y)).atLeast(2 + 1e-9);
        model.row("first", x.times(2).plus(y)).atMost(3);
        model.row("second", x.plus(2, y)).atMost(3);
        assertThat(Farkas.solve(model.build(), using(algorithm)).status()).isEqualTo(Status.INFEASIBLE);
    }

    @ParameterizedTest
    @ValueSource(strings = {"dual", "revised"})
    void aTinyCostStillMakesARay(String algorithm) {
        model.row("r", x.minus(y)).atMost(1);
        model.maximize(x.times(1e-12));
        assertThat(Farkas.solve(model.build(), using(algorithm)).status()).isEqualTo(Status.UNBOUNDED);
    }

    @ParameterizedTest
    @ValueSource(strings = {"dual", "revised", "tableau"})
    void anOptimumThatRoundingTheDataWouldMoveIsFinishedExactly(String algorithm) {
        model.row("a", x.minus(y)).atLeast(1);
        model.row("b", y.times(1.000000000001).minus(x)).atLeast(0);
        Result<LinearCertificate> result = Farkas.solve(model.minimize(x).build(), using(algorithm));
        assertThat(result.objective()).hasValue(1_000_000_000_001.0);
        assertThat(result.fallbacks()).contains("exact arithmetic");
    }

    @Test
    void anEmptyRowIsViolatedByAnyAmount() {
        model.row("r", x.times(0)).atLeast(1e-30);
        assertThat(Farkas.solve(model.build()).status()).isEqualTo(Status.INFEASIBLE);
    }

    @Test
    void numbersOfAbsurdRangeAreNoFaultOfTheFactorisation() {
        model.row("a", x.times(1e200).plus(1e-200, y)).atMost(1);
        model.row("b", x.times(1e-200).plus(1e200, y)).atMost(1);
        Settings exact = Settings.defaults().withPrecision(Precision.EXACT);
        assertThat(Farkas.solve(model.maximize(x.plus(y)).build(), exact).objective())
                .hasValue(2e-200);
    }

    @Test
    void crossedBoundsAreTheirOwnProof() {
        model.row("r", x.plus(y)).between(2, 1);
        assertThat(Farkas.solve(model.build()).certificate()).contains(new LinearCertificate.CrossedBounds(true, 0));
    }

    @Test
    void integerVariablesAreNeverRelaxedInSilence() {
        x.integer();
        assertThatThrownBy(() -> Farkas.solve(model.build(), using("dual")))
                .isInstanceOf(UsageException.class)
                .hasMessageContaining("--relax");
        assertThatThrownBy(() -> Farkas.solve(model.build()))
                .isInstanceOf(UsageException.class)
                .hasMessageContaining("branch-and-cut, is not on the class path");
    }

    @Test
    void aStoppedPrimalSolveKeepsItsFeasiblePointAndCanGoOn() {
        LinearProgram program = Transport.of(20);
        Result<LinearCertificate> whole = Farkas.solve(program, using("revised"));
        Result<LinearCertificate> stopped =
                Farkas.solve(program, using("revised").with(Settings.ITERATION_LIMIT, whole.iterations() - 5));
        assertThat(stopped.status()).isEqualTo(Status.LIMIT);
        assertThat(stopped.verified()).isEqualTo(Verification.SOLUTION);
        assertThat(stopped.objective().orElseThrow())
                .isGreaterThanOrEqualTo(whole.objective().orElseThrow());

        Settings resume =
                using("revised").withStart(stopped.attachment(Basis.class).orElseThrow());
        RandomProgramsTest.assertSameAnswer(program, resume, whole);
        assertThat(Farkas.solve(program, resume).iterations()).isLessThan(15);
    }

    @ParameterizedTest
    @ValueSource(strings = {"dual", "revised"})
    void theWorkLimitHoldsWhereverItFalls(String algorithm) {
        LinearProgram program = Transport.of(20);
        long needed =
                Farkas.solve(program, using(algorithm)).statistics().get("work").longValue();
        for (long limit = 0; limit < needed * 0.9; limit += needed / 97) {
            Result<LinearCertificate> result =
                    Farkas.solve(program, using(algorithm).with(Settings.WORK_LIMIT, limit));
            assertThat(result.status()).isEqualTo(Status.LIMIT);
            assertThat(result.statistics().get("work").longValue()).isLessThan(limit + needed / 10);
        }
    }

    @Test
    void theCrashGivesEachSinkItsCheapestSource() {
        BulkBuilder model = LinearProgram.bulkBuilder();
        for (int source = 0; source < 3; source++) model.addRow("source" + source, 0, 19);
        for (int sink = 0; sink < 20; sink++) {
            int row = model.addRow("sink" + sink, 1, 1);
            for (int source = 0; source < 3; source++) {
                int route = model.addVariable(source + "-" + sink, 2 + (source + sink) % 3, 0, 5);
                model.addEntry(source, route, 1).addEntry(row, route, 1);
            }
        }
        Result<LinearCertificate> result =
                Farkas.solve(model.build(), using("dual").with("presolve", "off"));
        assertThat(result.objective()).hasValue(40);
        assertThat(result.iterations()).isZero();
    }

    @Test
    void aListenerHearsProgressAndCanCancel() {
        Cancellation cancellation = new Cancellation();
        Listener listener = new Listener() {
            @Override
            public void progress(Progress progress) {
                cancellation.cancel();
            }
        };
        Result<LinearCertificate> result = Farkas.solve(
                Transport.of(20), using("dual").withCancellation(cancellation).withListener(listener));
        assertThat(result.message()).contains("the solve was cancelled");
        assertThat(result.lastProgress().orElseThrow().phase()).isEqualTo("dual phase 2");
    }

    /** A chain of periods that each may serve the next. It is long enough for the hyper-sparse paths to be taken. */
    @Test
    void solvesThousandsOfRowsWithNoFallback() {
        int periods = 6000;
        Random random = new Random(1);
        BulkBuilder chain = LinearProgram.bulkBuilder();
        for (int t = 0; t < periods; t++) chain.addRow("demand" + t, 1, 1);
        double expected = 0;
        double cheapest = Double.POSITIVE_INFINITY;
        for (int t = 0; t < periods; t++) {
            double price = 10 + random.nextInt(20);
            chain.addEntry(t, chain.addVariable("buy" + t, price, 0, 100), 1);
            int stock = chain.addVariable("stock" + t, 1, 0, 100);
            chain.addEntry(t, stock, -1);
            if (t + 1 < periods) chain.addEntry(t + 1, stock, 1);
            cheapest = Math.min(cheapest + 1, price);
            expected += cheapest;
        }
        Result<LinearCertificate> result = Farkas.solve(
                chain.build(),
                using("dual").with("presolve", "off").with("crash", "off").with("fallback", "off"));
        assertThat(result.objective()).hasValue(expected);
        assertThat(result.statistics().get("factorisations").longValue()).isLessThan(result.iterations() / 100);
    }

    @Test
    void solvesSideBySideRepeatOneAnother() {
        LinearProgram program = Transport.of(25);
        assertThat(IntStream.range(0, 8)
                        .parallel()
                        .mapToObj(k -> Farkas.solve(program))
                        .map(result -> List.of(
                                result.certificate(), result.statistics().get("work")))
                        .distinct())
                .hasSize(1);
    }

    @ParameterizedTest
    @ValueSource(strings = {"dual", "revised"})
    void aWarmStartSavesMostPivotsAfterAnyKindOfChange(String algorithm) {
        LinearProgram program = Transport.of(30);
        Result<LinearCertificate> first = Farkas.solve(program, using(algorithm));
        Basis basis = first.attachment(Basis.class).orElseThrow();
        Settings warm = using(algorithm).withStart(basis);
        assertThat(Farkas.solve(program, warm).iterations()).isZero();

        int used = basis.variables().indexOf(Basis.Status.BASIC);
        BulkBuilder moreRows = program.toBuilder();
        moreRows.addEntry(moreRows.addRow("cut", -1, 0), used, 1);
        BulkBuilder moreColumns = program.toBuilder();
        moreColumns.addEntry(1, moreColumns.addVariable("import", 0.5, 0, 100), 1);
        for (BulkBuilder change : List.of(
                program.toBuilder().setUpper(used, 0), program.toBuilder().setCost(used, 500), moreRows, moreColumns)) {
            LinearProgram changed = change.build();
            Result<LinearCertificate> cold = Farkas.solve(changed, using(algorithm));
            RandomProgramsTest.assertSameAnswer(changed, warm, cold);
            assertThat(Farkas.solve(changed, warm).iterations()).isLessThan(cold.iterations() / 3);
            RandomProgramsTest.assertSameAnswer(
                    program,
                    using(algorithm).withStart(cold.attachment(Basis.class).orElseThrow()),
                    first);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"dual", "revised"})
    void anyStartIsMendedIntoABasis(String algorithm) {
        for (long seed = 0; seed < 300; seed++) {
            LinearProgram program = RandomPrograms.of(seed, 12);
            Random random = new Random(seed);
            List<Basis.Status> any = random.ints(24, 0, 4)
                    .mapToObj(k -> Basis.Status.values()[k])
                    .toList();
            Basis start = new Basis(
                    program, any.subList(0, program.variableCount()), any.subList(12, 12 + program.rowCount()));
            RandomProgramsTest.assertSameAnswer(program, using(algorithm).withStart(start), Farkas.solve(program));
        }
    }
}
