package dev.farkas.benchmarks.factorisation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.farkas.benchmarks.harness.Model;
import dev.farkas.benchmarks.harness.Unmeasured;
import dev.farkas.formats.FormatException;
import dev.farkas.linear.LinearProgram;
import dev.farkas.plugin.Registry;
import dev.farkas.simplex.SimplexOptions;
import dev.farkas.simplex.part.BasisMatrix;
import dev.farkas.simplex.part.Factorisation;
import dev.farkas.simplex.part.WorkVector;
import dev.farkas.solve.Farkas;
import dev.farkas.solve.Settings;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;

class ReplayTest {
    private static final Duration AMPLE = Duration.ofMinutes(1);
    private static final Supplier<Factorisation> STANDARD =
            Registry.standard().find(Factorisation.class, "forrest-tomlin").orElseThrow();

    private final LinearProgram program;
    private final List<Step> steps;

    ReplayTest() throws FormatException {
        program = new Model("random-sparse rows=50 columns=100").load();
        Recording recording = new Recording();
        Farkas.solve(program, recording.settings());
        steps = recording.steps();
    }

    private static long pivots(List<Step> steps) {
        return steps.stream().filter(Step.Update.class::isInstance).count();
    }

    /** Solves with the factors of the standard part, but never updates them. */
    private static class Afresh implements Factorisation {
        private final Factorisation real = STANDARD.get();

        @Override
        public String name() {
            return "afresh";
        }

        @Override
        public void factorise(BasisMatrix basis) {
            real.factorise(basis);
        }

        @Override
        public void solve(WorkVector vector) {
            real.solve(vector);
        }

        @Override
        public void solveTransposed(WorkVector vector) {
            real.solveTransposed(vector);
        }
    }

    @Test
    void recordingLeavesTheSolveAsItWas() {
        assertThat(pivots(steps))
                .isGreaterThan(30)
                .isEqualTo(Farkas.solve(program).iterations());
    }

    @Test
    void everyBuiltInFactorisationSolvesTheRecordedEquations() throws Unmeasured {
        for (String name : Registry.standard().names(Factorisation.class)) {
            Audit audit = Audit.of(Replay.to(Registry.standard(), name), steps, AMPLE);
            assertThat(audit.residual()).as(name).isLessThan(1e-9);
            assertThat(audit.fill()).as(name).isGreaterThan(0.5);
        }
    }

    @Test
    void aPartThatDeclinesUpdatesPaysForAFactorisationAtEachPivot() throws Unmeasured {
        long wanted = steps.stream().filter(Step.Factorise.class::isInstance).count();
        assertThat(Audit.of(new Replay(new Afresh()), steps, AMPLE).factorisations())
                .isEqualTo(wanted + pivots(steps));
    }

    @Test
    void aShortWindowEndsAtTheSameBasis() throws Unmeasured {
        List<Recorder> recorders = new ArrayList<>();
        Farkas.solve(program, Settings.defaults().with(SimplexOptions.FACTORISATION, () -> {
            recorders.add(new Recorder(STANDARD.get(), 7));
            return recorders.get(recorders.size() - 1);
        }));
        List<Step> window = recorders.get(recorders.size() - 1).steps();
        assertThat(pivots(window)).isEqualTo(7);
        Replay late = new Replay(STANDARD.get());
        Replay whole = new Replay(STANDARD.get());
        Audit.of(late, window, AMPLE);
        Audit.of(whole, steps, AMPLE);
        assertThat(late.basis()).usingRecursiveComparison().isEqualTo(whole.basis());
    }

    @Test
    void aWrongPartIsNotTimed() {
        Factorisation untransposed = new Afresh() {
            @Override
            public void solveTransposed(WorkVector vector) {
                solve(vector);
            }
        };
        assertThatThrownBy(() -> Audit.of(new Replay(untransposed), steps, AMPLE))
                .hasMessageStartingWith("wrong: a solve has a residual of");
    }

    @Test
    void aSlowPartIsNotTimed() {
        assertThatThrownBy(() -> Audit.of(new Replay(new Afresh()), steps, Duration.ZERO))
                .hasMessageContaining("time limit");
    }
}
