package dev.farkas.integer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.farkas.integer.part.Candidate;
import dev.farkas.integer.part.Constraint;
import dev.farkas.integer.part.CutGenerator;
import dev.farkas.integer.part.LazyConstraints;
import dev.farkas.integer.part.Node;
import dev.farkas.integer.part.Terms;
import dev.farkas.integer.samples.Enumeration;
import dev.farkas.integer.samples.SymmetricPrograms;
import dev.farkas.linear.Expression;
import dev.farkas.linear.LinearCertificate;
import dev.farkas.linear.LinearProgram;
import dev.farkas.linear.ModelBuilder;
import dev.farkas.problem.Status;
import dev.farkas.solve.Farkas;
import dev.farkas.solve.Result;
import dev.farkas.solve.Settings;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class SymmetryTest {
    private static final Settings PLAIN = Settings.defaults().withAlgorithm("branch-and-bound");
    private static final Settings ORBITAL = PLAIN.with(IntegerOptions.SYMMETRY, true);

    /** No heuristics, since one that finds the optimum would hide a branch that has lost it. */
    private static final Settings CUT =
            Settings.defaults().withAlgorithm("branch-and-cut").with("heuristics", "off");

    private static final List<Settings> VARIANTS = List.of(
            CUT,
            CUT.with("cuts", "off"),
            CUT.with("cuts", "off").with("presolve", "off").with("branching", "most-fractional"),
            ORBITAL.with("branching", "strong")
                    .with("reduced-cost-fixing", "on")
                    .with("restarts", "on"));

    /** Jeroslow's program: as many items of weight 2 as fit into an odd capacity. A plain tree is exponential. */
    private static LinearProgram equalItems(int count) {
        ModelBuilder model = LinearProgram.builder();
        Expression sum = Expression.ZERO;
        for (int j = 0; j < count; j++) {
            sum = sum.plus(1, model.variable("x" + j).binary());
        }
        model.row("capacity", sum.times(2)).atMost(count);
        return model.maximize(sum).build();
    }

    private static void assertOptimum(Result<LinearCertificate> result, Optional<Double> optimum) {
        assertThat(result.status()).as("%s", result).isEqualTo(optimum.isEmpty() ? Status.INFEASIBLE : Status.OPTIMAL);
        assertThat(result.objective().orElse(0)).isCloseTo(optimum.orElse(0.0), within(1e-4));
    }

    @Property(seed = "1", tries = 150)
    void aPlantedSymmetryNeverCostsTheOptimumOfEnumeration(@ForAll long seed) {
        LinearProgram program = SymmetricPrograms.of(seed, 8);
        Optional<Double> optimum =
                Enumeration.of(program).optimum().map(best -> best.objective().doubleValue());
        assertOptimum(Farkas.solve(program, ORBITAL), optimum);
        assertOptimum(Farkas.solve(program, VARIANTS.get(Math.floorMod(seed, VARIANTS.size()))), optimum);
    }

    @Property(seed = "2", tries = 50)
    void onLargerProgramsThePlainSearchAgreesWithAnyNumberOfThreads(@ForAll long seed) {
        LinearProgram program = SymmetricPrograms.of(seed, 20);
        Result<LinearCertificate> plain = Farkas.solve(program, PLAIN);
        Optional<Double> optimum = plain.objective().stream().boxed().findAny();
        assertOptimum(Farkas.solve(program, ORBITAL.withThreads(1 + Math.floorMod(seed, 3))), optimum);
        assertOptimum(Farkas.solve(program, VARIANTS.get(Math.floorMod(seed, VARIANTS.size()))), optimum);
    }

    @Test
    void equalItemsTakeALinearTree() {
        Result<LinearCertificate> result = Farkas.solve(equalItems(41), ORBITAL);
        assertThat(result.objective()).hasValue(20);
        assertThat(result.nodes().getAsLong()).isLessThanOrEqualTo(2 * 41);
        assertThat(result.statistics().get("symmetry_generators").intValue()).isPositive();
        assertThat(result.statistics().get("symmetry_branches").intValue()).isPositive();
    }

    @Test
    void constraintsThatTheModelLeavesOutTurnItOff() {
        for (int out = 0; out < 5; out++) {
            Constraint rest = Terms.sumOf(out, (out + 1) % 5, (out + 2) % 5).atMost(0);
            for (Settings settings : List.of(
                    ORBITAL.with(IntegerOptions.LAZY_CONSTRAINTS, () -> new Lazy(rest)),
                    ORBITAL.with(IntegerOptions.CUTS, List.of(() -> new Essential(rest))))) {
                Result<LinearCertificate> result = Farkas.solve(equalItems(5), settings);
                assertThat(result.objective()).hasValue(2);
                assertThat(result.statistics()).doesNotContainKey("symmetry_generators");
            }
        }
    }

    private record Lazy(Constraint hidden) implements LazyConstraints {
        @Override
        public String name() {
            return "hidden";
        }

        @Override
        public List<Constraint> violatedBy(Candidate point) {
            return point.violates(hidden) ? List.of(hidden) : List.of();
        }
    }

    private record Essential(Constraint hidden) implements CutGenerator {
        @Override
        public String name() {
            return "hidden";
        }

        @Override
        public void separate(Node node, Consumer<Constraint> cuts) {
            cuts.accept(hidden);
        }

        @Override
        public boolean isEssential() {
            return true;
        }
    }
}
