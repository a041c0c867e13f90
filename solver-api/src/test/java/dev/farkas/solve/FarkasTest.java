package dev.farkas.solve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.farkas.linear.LinearCertificate;
import dev.farkas.linear.LinearProgram;
import dev.farkas.linear.ModelBuilder;
import dev.farkas.number.RealVector;
import dev.farkas.plugin.Option;
import dev.farkas.plugin.Part;
import dev.farkas.plugin.Registry;
import dev.farkas.plugin.UsageException;
import dev.farkas.problem.Status;
import dev.farkas.problem.Verification;
import java.time.Duration;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;

class FarkasTest {
    private static final Option<Long> SIZE = Option.integer("small.size", 3, 1, "a part's own option");
    private static final Option<Supplier<Small>> HELPER = Option.part("helper", Small.class, "small", "a part");
    private static final Option<Boolean> CAREFUL = Option.flag("careful", false, "a switch");

    private static final class Small implements Part {
        @Override
        public String name() {
            return "small";
        }

        @Override
        public List<Option<?>> options() {
            return List.of(SIZE);
        }
    }

    private record Scripted(Function<Run, LinearCertificate> script)
            implements Solver<LinearProgram, LinearCertificate> {
        @Override
        public String name() {
            return "scripted";
        }

        @Override
        public List<Option<?>> options() {
            return List.of(HELPER, CAREFUL);
        }

        @Override
        public Class<LinearProgram> problemType() {
            return LinearProgram.class;
        }

        @Override
        public LinearCertificate solve(LinearProgram problem, Run run) {
            return script.apply(run);
        }
    }

    /** Maximises x up to 2. */
    private static Result<LinearCertificate> solve(Settings settings, Function<Run, LinearCertificate> script) {
        ModelBuilder model = LinearProgram.builder();
        model.maximize(model.variable("x").atMost(2));
        Registry registry = Registry.standard().with(Small::new).with(() -> new Scripted(script));
        return Farkas.solve(model.build(), settings.withRegistry(registry));
    }

    private static Settings scripted() {
        return Settings.defaults().withAlgorithm("scripted");
    }

    private static LinearCertificate optimalAt(double x) {
        return new LinearCertificate.Optimal(RealVector.of(x), RealVector.of());
    }

    private static LinearCertificate runForEver(Run run) {
        while (true) {
            run.budget().startIteration();
            run.budget().checkpoint(10);
        }
    }

    @Test
    void onlyACheckedCertificateGivesAVerdict() {
        Result<LinearCertificate> right = solve(scripted(), run -> optimalAt(2));
        assertThat(right.status()).isEqualTo(Status.OPTIMAL);
        assertThat(right.objective()).hasValue(2);

        Result<LinearCertificate> wrong = solve(scripted(), run -> optimalAt(1));
        assertThat(wrong.status()).isEqualTo(Status.FAILED);
        assertThat(wrong.verified()).isEqualTo(Verification.NONE);
        assertThat(wrong.certificate()).isEmpty();
        assertThat(wrong.message().orElseThrow()).contains("scripted", "gap");
    }

    @Test
    void aCheckOfAnotherProblemDoesNotCount() {
        ModelBuilder easier = LinearProgram.builder();
        easier.variable("x");
        Result<LinearCertificate> result = solve(scripted(), run -> {
            LinearCertificate certificate = optimalAt(1);
            assertThat(run.check(easier.build(), certificate).passed()).isTrue();
            return certificate;
        });
        assertThat(result.message().orElseThrow()).contains("gap");
    }

    @Test
    void aSolverThatThrowsHasFailed() {
        Result<LinearCertificate> result = solve(scripted(), run -> {
            throw new IllegalStateException("broken");
        });
        assertThat(result.status()).isEqualTo(Status.FAILED);
        assertThat(result.message().orElseThrow()).contains("scripted threw", "broken");
    }

    @Test
    void eachLimitStopsASolveAndIsNamed() {
        Result<LinearCertificate> counted = solve(scripted().with("iteration-limit", "7"), FarkasTest::runForEver);
        assertThat(counted.status()).isEqualTo(Status.LIMIT);
        assertThat(counted.iterations()).isEqualTo(7);
        assertThat(solve(scripted().with(Settings.WORK_LIMIT, 95L), FarkasTest::runForEver)
                        .statistics())
                .containsEntry("work", 100L);
        assertThat(solve(scripted().withTimeLimit(Duration.ZERO), FarkasTest::runForEver)
                        .message())
                .contains("the time limit was reached");
        Cancellation cancellation = new Cancellation();
        cancellation.cancel();
        assertThat(solve(scripted().withCancellation(cancellation), FarkasTest::runForEver)
                        .message())
                .contains("the solve was cancelled");
    }

    @Test
    void fallbacksAreNamedOrForbidden() {
        Function<Run, LinearCertificate> script = run -> optimalAt(run.fallBack("plan B") ? 2 : 1);
        assertThat(solve(scripted(), script).fallbacks()).containsExactly("plan B");
        assertThat(solve(scripted().with("fallback", "off"), script).status()).isEqualTo(Status.FAILED);
    }

    @Test
    void aPartsOwnOptionReachesTheSolve() {
        Function<Run, LinearCertificate> script =
                run -> optimalAt(run.configuration().get(SIZE));
        assertThat(solve(scripted().with("small.size", "2"), script).status()).isEqualTo(Status.OPTIMAL);
        assertThat(solve(scripted().with(HELPER, Small::new).with(SIZE, 2L), script)
                        .status())
                .isEqualTo(Status.OPTIMAL);
    }

    @Test
    void anUnknownKeyOrValueListsTheChoices() {
        assertRefused(scripted().with("carefull", "on"), "unknown option 'carefull'", "careful, fallback, helper");
        assertRefused(scripted().with("careful", "maybe"), "'maybe'", "on, off");
        assertRefused(scripted().with("helper", "large"), "'large'", "it takes small");
        assertRefused(scripted().with("small.size", "0"), "a whole number from 1");
        assertRefused(Settings.defaults().withAlgorithm("magic"), "unknown algorithm 'magic'", "scripted");
    }

    @Test
    void twoPartsCannotShareAName() {
        Registry twice = Registry.standard().with(Small::new).with(Small::new);
        assertThatThrownBy(() -> twice.find(Small.class, "small")).hasMessageContaining("two parts are named 'small'");
    }

    private static void assertRefused(Settings settings, String... words) {
        assertThatThrownBy(() -> solve(settings, run -> optimalAt(2)))
                .isInstanceOf(UsageException.class)
                .hasMessageContainingAll(words);
    }
}
