package dev.farkas.integer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.farkas.integer.part.BranchingRule;
import dev.farkas.integer.part.Node;
import dev.farkas.integer.samples.SmallPrograms;
import dev.farkas.linear.LinearCertificate;
import dev.farkas.linear.LinearProgram;
import dev.farkas.problem.Status;
import dev.farkas.solve.Farkas;
import dev.farkas.solve.Result;
import dev.farkas.solve.Settings;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class ThreadsTest {
    private static final Settings CUT = Settings.defaults().withAlgorithm("branch-and-cut");
    private static final Settings BOUND = Settings.defaults().withAlgorithm("branch-and-bound");
    private static final LinearProgram HARD = Models.marketSplit(3, 17, 1);

    /** Returns settings that branch on the first fractional variable, after doing something else. */
    private static Settings branchingAfter(Consumer<Node> action) {
        return CUT.with(IntegerOptions.BRANCHING, () -> new BranchingRule() {
            @Override
            public String name() {
                return "first";
            }

            @Override
            public int choose(Node node) {
                action.accept(node);
                return node.fractional()[0];
            }
        });
    }

    private static boolean isHelper() {
        return Thread.currentThread().getName().startsWith("farkas search");
    }

    private static void assertNoThreadIsLeft() {
        assertThat(Thread.getAllStackTraces().keySet())
                .noneMatch(thread -> thread.getName().startsWith("farkas search"));
    }

    @Property(seed = "1", tries = 60)
    void anyNumberOfThreadsFindsTheOptimumOfOne(@ForAll long seed) {
        LinearProgram program = seed % 2 == 0
                ? Models.marketSplit(2, 12, seed)
                : SmallPrograms.of(SmallPrograms.kindOf(seed / 2), seed, 15);
        Result<LinearCertificate> alone = Farkas.solve(program, BOUND.with(IntegerOptions.NODE_LIMIT, 3000L));
        if (alone.status() == Status.LIMIT) return;
        double optimum = alone.objective().orElse(0);
        for (Settings settings : new Settings[] {BOUND, CUT}) {
            Result<LinearCertificate> shared =
                    Farkas.solve(program, settings.withThreads(2 + Math.floorMod(seed / 2, 3)));
            assertThat(shared.status()).isEqualTo(alone.status());
            assertThat(shared.objective().orElse(0)).isCloseTo(optimum, within(1e-5 * (1 + Math.abs(optimum))));
        }
    }

    @Property(seed = "2", tries = 30)
    void atALimitTheBoundHoldsAndNoMoreIsUsedThanAllowed(@ForAll long seed) {
        LinearProgram program = Models.marketSplit(2, 14, seed);
        double optimum = Farkas.solve(program, BOUND).objective().orElse(Double.POSITIVE_INFINITY);
        long limit = 40 + new Random(seed).nextInt(300);
        Result<LinearCertificate> result =
                Farkas.solve(program, BOUND.withThreads(3).with(IntegerOptions.NODE_LIMIT, limit));
        assertThat(result.nodes().getAsLong()).isLessThanOrEqualTo(limit);
        if (result.status() == Status.LIMIT) {
            assertThat(result.bound().getAsDouble()).isLessThan(optimum + 1e-6);
        }
    }

    @Test
    void aRunRepeatsHoweverTheThreadsAreDelayed() {
        Set<Thread> used = ConcurrentHashMap.newKeySet();
        Result<LinearCertificate> even = Farkas.solve(
                HARD, branchingAfter(node -> used.add(Thread.currentThread())).withThreads(3));
        Settings uneven = branchingAfter(node -> {
            if (isHelper() && node.nodeCount() % 20 == 0) LockSupport.parkNanos(1_000_000);
        });
        Result<LinearCertificate> delayed = Farkas.solve(HARD, uneven.withThreads(3));
        assertThat(used).hasSizeGreaterThanOrEqualTo(3);
        assertThat(delayed.statistics().get("work")).isEqualTo(even.statistics().get("work"));
        assertThat(delayed.nodes()).isEqualTo(even.nodes());
        assertThat(delayed.certificate()).isEqualTo(even.certificate());
    }

    @Test
    void aPartThatThrowsOnAnotherThreadFailsTheSolveInItsName() {
        Settings broken = branchingAfter(node -> {
            if (isHelper()) throw new IllegalStateException("not here");
        });
        Result<LinearCertificate> result = Farkas.solve(HARD, broken.withThreads(2));
        assertThat(result.status()).isEqualTo(Status.FAILED);
        assertThat(result.message().orElseThrow()).contains("'first'", "not here");
        assertNoThreadIsLeft();
    }

    @Test
    void anInterruptOfTheCallerStopsAllThreads() {
        Thread caller = Thread.currentThread();
        Settings interrupting = branchingAfter(node -> {
            if (isHelper()) caller.interrupt();
        });
        Result<LinearCertificate> result = Farkas.solve(HARD, interrupting.withThreads(2));
        assertThat(Thread.interrupted()).isTrue();
        assertThat(result.status()).isEqualTo(Status.LIMIT);
        assertThat(result.message().orElseThrow()).contains("cancelled");
        assertNoThreadIsLeft();
    }
}
