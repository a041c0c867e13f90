package dev.farkas.integer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.farkas.integer.model.Mip;
import dev.farkas.integer.part.Candidate;
import dev.farkas.integer.part.Constraint;
import dev.farkas.integer.part.LazyConstraints;
import dev.farkas.integer.part.Terms;
import dev.farkas.integer.samples.Enumeration;
import dev.farkas.integer.samples.SmallPrograms;
import dev.farkas.linear.BulkBuilder;
import dev.farkas.linear.LinearCertificate;
import dev.farkas.linear.LinearProgram;
import dev.farkas.linear.ModelBuilder;
import dev.farkas.linear.StartingPoint;
import dev.farkas.linear.Variable;
import dev.farkas.number.RealVector;
import dev.farkas.problem.Precision;
import dev.farkas.problem.Status;
import dev.farkas.problem.Verification;
import dev.farkas.solve.Cancellation;
import dev.farkas.solve.Farkas;
import dev.farkas.solve.Listener;
import dev.farkas.solve.Progress;
import dev.farkas.solve.Result;
import dev.farkas.solve.Settings;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What a search says at its limits, of unbounded relaxations, and with the help that a caller gives it. */
class AnswersTest {
    private static final Settings BOUND = Settings.defaults().withAlgorithm("branch-and-bound");

    /** Minimise -z, where z is free to grow, with 2x - 2y = side. */
    private static LinearProgram parity(double side, double most) {
        ModelBuilder model = LinearProgram.builder();
        Variable x = model.variable("x").integer().atMost(most);
        Variable y = model.variable("y").integer().atMost(most);
        model.row("even", x.times(2).plus(-2, y)).equalTo(side);
        return model.minimize(model.variable("z").times(-1)).build();
    }

    @ParameterizedTest
    @ValueSource(strings = {"branch-and-cut", "branch-and-bound"})
    void anUnboundedRelaxationIsResolved(String algorithm) {
        Settings settings = Settings.defaults().withAlgorithm(algorithm);
        Result<LinearCertificate> even = Farkas.solve(parity(4, 9), settings);
        assertThat(even.status()).isEqualTo(Status.UNBOUNDED);
        assertThat(even.verified()).isEqualTo(Verification.TOLERANCE);
        Result<LinearCertificate> odd = Farkas.solve(parity(1, 9), settings);
        assertThat(odd.status()).isEqualTo(Status.INFEASIBLE);
        assertThat(odd.verified()).isEqualTo(Verification.NONE);
    }

    @Test
    void anInfeasibleRelaxationGetsItsProof() {
        assertThat(Farkas.solve(parity(40, 9)).certificate().orElseThrow())
                .isInstanceOf(LinearCertificate.Infeasible.class);
    }

    @Test
    void aSearchThatCannotEndStopsAtItsLimitAndSaysSo() {
        Result<LinearCertificate> result =
                Farkas.solve(parity(1, Double.POSITIVE_INFINITY), BOUND.with(IntegerOptions.NODE_LIMIT, 500L));
        assertThat(result.status()).isEqualTo(Status.LIMIT);
        assertThat(result.message()).contains("the node limit was reached");
        assertThat(result.nodes()).hasValue(500);
        assertThat(result.bound()).isEmpty();
    }

    @Test
    void aCancelledSearchKeepsItsBestPointAndBound() {
        Cancellation cancellation = new Cancellation();
        Listener untilIncumbent = new Listener() {
            @Override
            public void progress(Progress progress) {
                if (progress.gap().isPresent()) cancellation.cancel();
            }
        };
        Result<LinearCertificate> result = Farkas.solve(
                Models.marketSplit(5, 40, 1),
                Settings.defaults().withCancellation(cancellation).withListener(untilIncumbent));
        assertThat(result.status()).isEqualTo(Status.LIMIT);
        assertThat(result.verified()).isEqualTo(Verification.SOLUTION);
        assertThat(result.objective().getAsDouble()).isPositive();
        assertThat(result.bound().getAsDouble()).isCloseTo(0, within(1e-6));
    }

    @Test
    void aResultWithinAWideGapShowsItsBound() {
        LinearProgram program = Models.triangle();
        Result<LinearCertificate> result = Farkas.solve(
                program, BOUND.with(IntegerOptions.GAP, 0.6).withStart(new StartingPoint(RealVector.of(1, 1))));
        assertThat(result.status()).isEqualTo(Status.OPTIMAL);
        assertThat(result.objective()).hasValue(1);
        assertThat(result.bound()).hasValue(1.5);
        assertThat(result.nodes()).hasValue(1);
    }

    @Test
    void aPartialStartIsCompletedAndAnInfeasibleOneIgnored() {
        Settings once = BOUND.with(IntegerOptions.NODE_LIMIT, 1L);
        StartingPoint partial = new StartingPoint(RealVector.of(2, Double.NaN));
        assertThat(Farkas.solve(Models.triangle(), once.withStart(partial)).objective())
                .hasValue(0);
        StartingPoint outside = new StartingPoint(RealVector.of(5, 5));
        assertThat(Farkas.solve(Models.triangle(), once.withStart(outside)).objective())
                .isEmpty();
    }

    @Test
    void theTraceShowsEachNodeWithItsBoundAndWhyItWasClosed() {
        List<String> lines = new ArrayList<>();
        Farkas.solve(Models.triangle(), BOUND.withListener(new Listener() {
            @Override
            public boolean wantsTrace() {
                return true;
            }

            @Override
            public void trace(String text) {
                lines.add(text);
            }
        }));
        assertThat(lines)
                .startsWith("node 1 (root): bound 1.5, branch on y = 1.5", "  node 2 (y >= 2): closed: infeasible")
                .anyMatch(line -> line.endsWith("bound 1, closed: integer point, the new incumbent"));
    }

    /** Hides the rows of a program from the search. */
    private record Hidden(Mip rows) implements LazyConstraints {
        @Override
        public String name() {
            return "hidden";
        }

        @Override
        public List<Constraint> violatedBy(Candidate point) {
            return rows.rows().stream().filter(point::violates).limit(1).toList();
        }
    }

    @Property(seed = "1", tries = 400)
    void lazyConstraintsCountAsRows(@ForAll long seed) {
        LinearProgram program = SmallPrograms.any(seed);
        if (!SmallPrograms.kindOf(seed).isPure()) return;
        BulkBuilder visible = program.toBuilder();
        for (int i = 1; i < program.rowCount(); i++) {
            visible.setRowLower(i, Double.NEGATIVE_INFINITY).setRowUpper(i, Double.POSITIVE_INFINITY);
        }
        Settings settings =
                Settings.defaults().with(IntegerOptions.LAZY_CONSTRAINTS, () -> new Hidden(Mip.of(program)));
        Result<LinearCertificate> result = Farkas.solve(visible.build(), settings);
        Optional<Enumeration.Point> best = Enumeration.of(program).optimum();
        assertThat(result.status()).isEqualTo(best.isEmpty() ? Status.INFEASIBLE : Status.OPTIMAL);
        best.ifPresent(point -> assertThat(result.objective().getAsDouble())
                .isCloseTo(point.objective().doubleValue(), within(1e-5)));
    }

    @Test
    void aPointThatIsRefusedWithoutBeingCutOffIsNeverTheAnswer() {
        ModelBuilder model = LinearProgram.builder();
        model.maximize(model.variable("x").binary());
        Constraint barely = Terms.sumOf(0).atMost(1 - 1e-12);
        Result<LinearCertificate> result = Farkas.solve(
                model.build(),
                Settings.defaults().with(IntegerOptions.LAZY_CONSTRAINTS, () -> point -> List.of(barely)));
        assertThat(result.status()).isEqualTo(Status.FAILED);
        assertThat(result.message().orElseThrow()).contains("'lazy' refused a point with constraints that it meets");
    }

    @Test
    void lazyConstraintsThatAgreeToSevenDigitsBothCount() {
        ModelBuilder model = LinearProgram.builder();
        model.maximize(model.variable("y").atMost(2e6).plus(model.variable("x").binary()));
        List<Constraint> rows = List.of(
                Terms.sumOf(0).atMost(1e6), Terms.sumOf(0).times(1 + 1e-8).atMost(1e6));
        LazyConstraints inTurn =
                point -> rows.stream().filter(point::violates).limit(1).toList();
        Result<LinearCertificate> result =
                Farkas.solve(model.build(), Settings.defaults().with(IntegerOptions.LAZY_CONSTRAINTS, () -> inTurn));
        assertThat(result.objective().orElseThrow()).isCloseTo(1e6 / (1 + 1e-8) + 1, within(1e-5));
    }

    @Test
    void aProgramWithNoIntegerVariablesGetsItsDuals() {
        Result<LinearCertificate> result = Farkas.solve(Models.triangle().relaxed(), BOUND);
        assertThat(result.verified()).isEqualTo(Verification.TOLERANCE);
        assertThat(result.objective()).hasValue(1.5);
    }

    @Test
    void theWordOfASearchIsNotTakenForAContinuousProgram() {
        LinearProgram relaxed = Models.triangle().relaxed();
        for (LinearCertificate word : List.of(
                new LinearCertificate.IntegerInfeasible(), new LinearCertificate.IntegerOptimal(RealVector.of(0, 0)))) {
            assertThat(relaxed.check(word, Precision.TOLERANCE).passed()).isFalse();
        }
    }
}
