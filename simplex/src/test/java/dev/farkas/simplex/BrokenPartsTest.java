package dev.farkas.simplex;

import static org.assertj.core.api.Assertions.assertThat;

import dev.farkas.linear.LinearCertificate;
import dev.farkas.plugin.Configuration;
import dev.farkas.problem.Status;
import dev.farkas.simplex.factorisation.ForrestTomlin;
import dev.farkas.simplex.part.BasisMatrix;
import dev.farkas.simplex.part.Breakpoints;
import dev.farkas.simplex.part.DualRatioTest;
import dev.farkas.simplex.part.Factorisation;
import dev.farkas.simplex.part.PrimalPricing;
import dev.farkas.simplex.part.PrimalRatioTest;
import dev.farkas.simplex.part.PrimalView;
import dev.farkas.simplex.part.WorkVector;
import dev.farkas.simplex.samples.Transport;
import dev.farkas.solve.Farkas;
import dev.farkas.solve.Result;
import dev.farkas.solve.Settings;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A faulty plug-in must fail the solve in its own name. */
class BrokenPartsTest {
    private record Rule(String name, ToIntFunction<PrimalView> choice) implements PrimalPricing {
        @Override
        public int chooseEntering(PrimalView view) {
            return choice.applyAsInt(view);
        }
    }

    private record Unconfigurable(String name) implements PrimalPricing {
        @Override
        public void configure(Configuration configuration) {
            throw new IllegalStateException("no options");
        }

        @Override
        public int chooseEntering(PrimalView view) {
            return NONE;
        }
    }

    private record Ratio(String name, ToIntFunction<Breakpoints> choice) implements PrimalRatioTest, DualRatioTest {
        @Override
        public int choose(Breakpoints points) {
            return choice.applyAsInt(points);
        }
    }

    private record Spoilt(
            String name, Factorisation right, Consumer<WorkVector> direct, Consumer<WorkVector> transposed)
            implements Factorisation {
        @Override
        public void factorise(BasisMatrix basis) {
            right.factorise(basis);
        }

        @Override
        public void solve(WorkVector vector) {
            right.solve(vector);
            direct.accept(vector);
        }

        @Override
        public void solveTransposed(WorkVector vector) {
            right.solveTransposed(vector);
            transposed.accept(vector);
        }
    }

    private static void assertFails(Settings settings, String... words) {
        Result<LinearCertificate> result = Farkas.solve(Transport.of(6), settings);
        assertThat(result.status()).as(result + " " + result.fallbacks()).isEqualTo(Status.FAILED);
        assertThat(result.message().orElseThrow()).contains("'mine'").contains(words);
    }

    @ParameterizedTest
    @ValueSource(strings = {"tableau", "revised"})
    void aPricingRule(String algorithm) {
        Settings base = Settings.defaults().withAlgorithm(algorithm);
        assertFails(
                base.with(SimplexOptions.PRIMAL_PRICING, () -> new Rule("mine", view -> 1 / view.changed(0))),
                "/ by zero");
        assertFails(base.with(SimplexOptions.PRIMAL_PRICING, () -> new Rule("mine", view -> -1)), "chose nothing");
        assertFails(
                base.with(
                        SimplexOptions.PRIMAL_PRICING,
                        () -> new Rule("mine", view -> {
                            throw new Error("fatal");
                        })),
                "fatal");
        assertFails(base.with(SimplexOptions.PRIMAL_PRICING, () -> new Unconfigurable("mine")), "no options");
        assertFails(base.with(SimplexOptions.PRIMAL_PRICING, () -> new Rule("mine", view -> 9999)), "not eligible");
        assertFails(
                base.with(SimplexOptions.PRIMAL_PRICING, () -> new Rule("mine", view -> view.basicVariable(0))),
                "not eligible");
    }

    @ParameterizedTest
    @ValueSource(strings = {"tableau", "revised", "dual"})
    void aRatioTest(String algorithm) {
        List<ToIntFunction<Breakpoints>> faults = List.of(
                points -> -1,
                Breakpoints::count,
                points -> IntStream.range(0, points.count())
                        .boxed()
                        .max(Comparator.comparing(points::ratio))
                        .orElseThrow());
        Settings base = Settings.defaults().withAlgorithm(algorithm);
        for (ToIntFunction<Breakpoints> fault : faults) {
            assertFails(
                    algorithm.equals("dual")
                            ? base.with(SimplexOptions.DUAL_RATIO_TEST, () -> new Ratio("mine", fault))
                            : base.with(SimplexOptions.PRIMAL_RATIO_TEST, () -> new Ratio("mine", fault)),
                    "the ratio test");
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"revised", "dual"})
    void aFactorisation(String algorithm) {
        Consumer<WorkVector> right = vector -> {};
        List<Consumer<WorkVector>> faults = List.of(
                WorkVector::clear,
                vector -> vector.add(0, 0.001),
                vector -> vector.add(0, Double.NaN),
                vector -> vector.add(-1, 0));
        Settings base = Settings.defaults().withAlgorithm(algorithm);
        for (Consumer<WorkVector> fault : faults) {
            assertFails(
                    base.with(
                            SimplexOptions.FACTORISATION, () -> new Spoilt("mine", new ForrestTomlin(), fault, right)),
                    "the factorisation");
            assertFails(
                    base.with(
                            SimplexOptions.FACTORISATION, () -> new Spoilt("mine", new ForrestTomlin(), right, fault)),
                    "the factorisation");
        }
    }
}
