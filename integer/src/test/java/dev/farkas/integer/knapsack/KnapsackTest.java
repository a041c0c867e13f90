package dev.farkas.integer.knapsack;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.farkas.knapsack.Knapsack;
import dev.farkas.knapsack.Packing;
import dev.farkas.number.Rational;
import dev.farkas.number.RealVector;
import dev.farkas.problem.Precision;
import dev.farkas.problem.Status;
import dev.farkas.problem.Verification;
import dev.farkas.solve.Budget;
import dev.farkas.solve.Farkas;
import dev.farkas.solve.Result;
import dev.farkas.solve.Settings;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class KnapsackTest {
    private static final Settings TABLE = Settings.defaults().withAlgorithm("knapsack-table");

    private static Rational optimum(Knapsack problem, Settings settings) {
        Result<Packing> result = Farkas.solve(problem, settings);
        assertThat(result.status()).as("%s", result).isEqualTo(Status.OPTIMAL);
        assertThat(result.verified()).isEqualTo(Verification.SOLUTION);
        return problem.check(result.certificate().orElseThrow(), Precision.EXACT)
                .objective()
                .orElseThrow();
    }

    private static Rational tryAll(Knapsack problem, int item, Rational room) {
        if (item == problem.size()) return Rational.ZERO;
        Rational best = Rational.ZERO;
        for (long copies = 0; copies <= problem.copies(item); copies++) {
            Rational left = room.subtract(problem.weight(item).multiply(Rational.of(copies)));
            if (left.signum() < 0) break;
            Rational value = problem.value(item).multiply(Rational.of(copies)).add(tryAll(problem, item + 1, left));
            if (value.compareTo(best) > 0) best = value;
        }
        return best;
    }

    @Test
    void bothMethodsAgreeWithTryingAllOnDecimalsAndCopies() {
        for (int seed = 0; seed < 600; seed++) {
            SplittableRandom random = new SplittableRandom(seed);
            Knapsack.Builder items = Knapsack.builder();
            for (int j = random.nextInt(7); j > 0; j--) {
                int weight = random.nextInt(25);
                long copies = weight > 4 && random.nextInt(4) == 0 ? Knapsack.UNLIMITED : random.nextInt(4);
                items.add("i" + j, random.nextInt(-3, 30) / 4.0, weight / 10.0, copies);
            }
            Knapsack problem = items.build(random.nextInt(600) / 100.0);
            Rational expected = tryAll(problem, 0, problem.capacity());
            assertThat(optimum(problem, Settings.defaults()))
                    .as("seed %d", seed)
                    .isEqualTo(expected);
            Packing inFractions = new FractionCore(problem, Budget.unlimited()).solve();
            assertThat(problem.check(inFractions, Precision.EXACT).objective())
                    .as("seed %d", seed)
                    .contains(expected);
            assertThat(optimum(problem, TABLE)).as("seed %d", seed).isEqualTo(expected);
        }
    }

    @Test
    void theCoreAgreesWithTheTableWhereValuesFollowWeights() {
        for (int seed = 0; seed < Integer.getInteger("knapsack.seeds", 100); seed++) {
            SplittableRandom random = new SplittableRandom(seed);
            Knapsack.Builder items = Knapsack.builder();
            int range = seed % 3 == 0 ? 12 : 5000;
            for (int j = 0; j < 50; j++) {
                int size = random.nextInt(1, range);
                int extra = seed % 5 == 4 ? 0 : range / 10 + (seed % 5 == 3 ? random.nextInt(3) : 0);
                long copies = seed % 3 == 0 ? random.nextInt(200) : seed % 3 == 1 ? 1 : random.nextInt(1, 4);
                items.add("i" + j, size + (seed % 2 == 0 ? extra : 0), size + (seed % 2 == 0 ? 0 : extra), copies);
            }
            Knapsack problem = items.build(random.nextInt(10_000, 60_000));
            assertThat(optimum(problem, Settings.defaults()))
                    .as("seed %d", seed)
                    .isEqualTo(optimum(problem, TABLE));
        }
    }

    /** No packing has more items than the lightest that fit, so one that has as many and is full is the best. */
    @Test
    void tenThousandStronglyCorrelatedItemsWithAHugeCapacityNeedFewStates() {
        long[] weights =
                new SplittableRandom(1).longs(10_000, 1, 400_000_000).sorted().toArray();
        long capacity = 1_000_000_000_000L;
        long bonus = 40_000_000;
        Knapsack.Builder items = Knapsack.builder();
        long most = 0;
        long total = 0;
        for (int j = 0; j < weights.length; j++) {
            items.add("i" + j, (double) (weights[j] + bonus), (double) weights[j]);
            total += weights[j];
            if (total <= capacity) most++;
        }
        Knapsack problem = items.build((double) capacity);
        assertThat(optimum(problem, Settings.defaults().with(Settings.WORK_LIMIT, 200_000_000L)))
                .isEqualTo(Rational.of(capacity + most * bonus));
        assertThatThrownBy(() -> Farkas.solve(problem, TABLE)).hasMessageContaining("knapsack-core");

        Result<Packing> stopped = Farkas.solve(problem, Settings.defaults().with(Settings.ITERATION_LIMIT, 3L));
        assertThat(stopped.status()).isEqualTo(Status.LIMIT);
        assertThat((double) (capacity + most * bonus))
                .isBetween(stopped.objective().orElseThrow(), stopped.bound().orElseThrow());
    }

    @Test
    void unlimitedCopiesFillAHugeCapacity() {
        Knapsack problem = Knapsack.builder()
                .add("a", 10, 7, Knapsack.UNLIMITED)
                .add("b", 7, 5, Knapsack.UNLIMITED)
                .build(1e12);
        // 10^12 is 1 more than a multiple of 7, so three b in place of two a use up the last unit, and gain 1.
        assertThat(optimum(problem, Settings.defaults())).isEqualTo(Rational.of(1_000_000_000_000L / 7 * 10 + 1));
    }

    @Test
    void numbersTooLongForALongAreStillExact() {
        Rational nudge = Rational.parse("1e-30");
        Knapsack problem = Knapsack.builder()
                .add("a", Rational.of(5), Rational.ONE.add(nudge), 1)
                .add("b", 4, 1)
                .add("c", 3, 1)
                .build(2);
        assertThat(optimum(problem, Settings.defaults())).isEqualTo(Rational.of(7));
    }

    @Test
    void theCheckerRejectsWhatDoesNotFit() {
        Knapsack problem =
                Knapsack.builder().add("a", 1, 0.1, 2).add("b", 1, 0.2, 5).build(0.3);
        assertThat(problem.check(new Packing(RealVector.of(1, 1), true), Precision.EXACT)
                        .passed())
                .isTrue();
        for (double[] counts : new double[][] {{2, 1}, {3, 0}, {0.5, 0}, {-1, 2}, {0}, {Double.NaN, 0}}) {
            assertThat(problem.check(new Packing(RealVector.of(counts), true), Precision.TOLERANCE)
                            .passed())
                    .isFalse();
        }
    }
}
