package dev.farkas.integer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatIndexOutOfBoundsException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.farkas.integer.part.BranchingRule;
import dev.farkas.integer.part.Constraint;
import dev.farkas.integer.part.CutGenerator;
import dev.farkas.integer.part.Heuristic;
import dev.farkas.integer.part.Model;
import dev.farkas.integer.part.Node;
import dev.farkas.integer.part.PresolveStep;
import dev.farkas.integer.part.Probe;
import dev.farkas.integer.part.Reductions;
import dev.farkas.integer.part.Terms;
import dev.farkas.linear.KnownOptimum;
import dev.farkas.linear.LinearCertificate;
import dev.farkas.number.RealVector;
import dev.farkas.plugin.Configuration;
import dev.farkas.plugin.Option;
import dev.farkas.problem.Precision;
import dev.farkas.problem.Status;
import dev.farkas.simplex.SimplexOptions;
import dev.farkas.simplex.part.DualPricing;
import dev.farkas.simplex.part.DualView;
import dev.farkas.solve.Farkas;
import dev.farkas.solve.Result;
import dev.farkas.solve.Settings;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import org.junit.jupiter.api.Test;

/** How parts are chosen and counted, and what becomes of a solve whose part is broken. */
class PartsTest {
    private static final Settings BOUND = Settings.defaults().withAlgorithm("branch-and-bound");

    private record Rule(Function<Node, Integer> choice) implements BranchingRule {
        @Override
        public String name() {
            return "mine";
        }

        @Override
        public int choose(Node node) {
            return choice.apply(node);
        }
    }

    private record Generator(Constraint cut) implements CutGenerator {
        @Override
        public String name() {
            return "mine";
        }

        @Override
        public void separate(Node node, Consumer<Constraint> cuts) {
            cuts.accept(cut);
        }
    }

    private record Guess(double x, double y) implements Heuristic {
        @Override
        public String name() {
            return "mine";
        }

        @Override
        public void run(Node node) {
            node.offer(new double[] {x, y});
        }
    }

    private record Step(Consumer<Reductions> changes) implements PresolveStep {
        @Override
        public String name() {
            return "mine";
        }

        @Override
        public void reduce(Model model, Reductions reductions) {
            changes.accept(reductions);
        }
    }

    private static final class FixesAtLower implements PresolveStep {
        @Override
        public String name() {
            return "mine";
        }

        @Override
        public void reduce(Model model, Reductions reductions) {
            if (model.variableCount() > 0) reductions.restrict(0, model.lower(0), model.lower(0));
        }
    }

    private static Result<LinearCertificate> solve(Settings settings) {
        return Farkas.solve(Models.triangle(), settings.withStart(new KnownOptimum(RealVector.of(1, 1))));
    }

    private static void assertFails(Settings settings, String... words) {
        Result<LinearCertificate> result = solve(settings);
        assertThat(result.status()).isEqualTo(Status.FAILED);
        assertThat(result.message().orElseThrow()).contains(words);
    }

    @Test
    void aBrokenRuleIsNamed() {
        assertFails(
                BOUND.with(IntegerOptions.BRANCHING, () -> new Rule(node -> 0)),
                "branching rule 'mine'",
                "not fractional");
        assertFails(
                BOUND.with(IntegerOptions.BRANCHING, () -> new Rule(node -> node.fractional()[5])),
                "branching rule 'mine' threw");
    }

    @Test
    void aProbeThatIsLeftOpenIsUndone() {
        Rule careless = new Rule(node -> {
            Probe probe = node.probe();
            probe.restrict(0, 0, 0);
            probe.solve(100);
            return node.fractional()[0];
        });
        assertSolvesWithAndWithoutProof(careless);
    }

    private static void assertSolvesWithAndWithoutProof(Rule rule) {
        for (Precision precision : List.of(Precision.TOLERANCE, Precision.EXACT)) {
            Result<LinearCertificate> result =
                    solve(BOUND.with(IntegerOptions.BRANCHING, () -> rule).withPrecision(precision));
            assertThat(result.status()).as("%s", result).isEqualTo(Status.OPTIMAL);
            assertThat(result.objective()).hasValue(1);
        }
    }

    @Test
    void aProbeRoundsIntegerBoundsAndRefusesMisuseInEverySearch() {
        assertSolvesWithAndWithoutProof(new Rule(node -> {
            int j = node.fractional()[0];
            Probe probe = node.probe();
            assertThatIllegalStateException().isThrownBy(probe::undo);
            assertThatIllegalStateException().isThrownBy(() -> node.tableauRow(j));
            assertThatIllegalArgumentException().isThrownBy(() -> probe.restrict(j, Double.NaN, 1));
            assertThatIllegalArgumentException().isThrownBy(() -> probe.setCosts(new double[] {1, Double.NaN}));
            probe.restrict(j, Double.NEGATIVE_INFINITY, node.value(j));
            assertThat(probe.upper(j)).isEqualTo(Math.floor(node.value(j)));
            probe.close();
            assertThatIllegalStateException().isThrownBy(() -> probe.solve(1));
            return j;
        }));
    }

    @Test
    void termsCannotReachPastTheirArrays() {
        assertThatIndexOutOfBoundsException().isThrownBy(() -> Terms.of(new int[] {3}, new double[] {1}, 0, 2));
    }

    private static Settings cutting(Constraint cut) {
        return BOUND.with(IntegerOptions.CUTS, List.of(() -> new Generator(cut)));
    }

    @Test
    void aCutThatRemovesTheKnownOptimumOrIsMalformedIsNamed() {
        assertFails(
                cutting(Terms.sumOf(0, 1).atMost(1)),
                "cut generator 'mine' removed the known optimum",
                "1.0 x + 1.0 y");
        assertFails(cutting(Terms.sumOf(0, 7).atMost(1)), "cut generator 'mine' used variable 7");
        assertFails(cutting(Terms.sumOf(0).times(Double.NaN).atMost(1)), "coefficient of NaN");
    }

    @Test
    void aReductionThatRemovesTheKnownOptimumIsNamed() {
        assertFails(
                BOUND.with(IntegerOptions.PRESOLVE, List.of(FixesAtLower::new)),
                "presolve step 'mine' removed the known optimum");
    }

    @Test
    void aUsersCutAndPointAreCountedAndAFalsePointIsNot() {
        assertThat(solve(cutting(Terms.sumOf(0, 1).atMost(2))).statistics()).containsEntry("cuts_mine", 1L);
        assertThat(solve(BOUND.with(IntegerOptions.HEURISTICS, List.of(() -> new Guess(1, 1))))
                        .statistics())
                .containsEntry("heuristic_mine", 1L);
        Result<LinearCertificate> misled =
                solve(BOUND.with(IntegerOptions.HEURISTICS, List.of(() -> new Guess(1, 1.5))));
        assertThat(misled.statistics()).containsEntry("heuristic_mine", 0L);
        assertThat(misled.objective()).hasValue(1);
    }

    @Test
    void eachGeneratorHasASwitchThatOverridesTheList() {
        Settings bare = Settings.defaults().with("presolve", "off").with("propagation", "off");
        assertThat(solve(bare.with("cuts.gomory", "off")).statistics())
                .containsKey("cuts_mir")
                .doesNotContainKey("cuts_gomory");
        assertThat(solve(BOUND.with("cuts.gomory", "on")).statistics())
                .containsKey("cuts_gomory")
                .doesNotContainKey("cuts_mir");
        assertThat(solve(BOUND.with("cuts", "cover,mir").with("cuts.cover", "off"))
                        .statistics())
                .containsKey("cuts_mir")
                .doesNotContainKeys("cuts_cover", "cuts_gomory");
        assertThatThrownBy(() -> solve(BOUND.with("cuts", "covers"))).hasMessageContaining("clique,cover,");
    }

    /** Fails if it is ever asked, and with a parameter of its own. */
    private static final class Refusal implements DualPricing {
        private static final Option<Long> CODE = Option.integer("refusal.code", 0, 0, "");
        private long code;

        @Override
        public String name() {
            return "refusal";
        }

        @Override
        public List<Option<?>> options() {
            return List.of(CODE);
        }

        @Override
        public void configure(Configuration configuration) {
            code = configuration.get(CODE);
        }

        @Override
        public int chooseLeaving(DualView view) {
            throw new IllegalStateException("code " + code);
        }
    }

    @Test
    void theScopeLpReachesTheSimplexMethodAndItsParts() {
        Settings typed = BOUND.with(SimplexOptions.DUAL_PRICING.within("lp"), Refusal::new);
        assertFails(typed.with("lp.refusal.code", "42"), "pricing rule 'refusal' threw", "code 42");
        assertThatThrownBy(() -> solve(BOUND.with("pricing", "devex"))).hasMessageContaining("write lp.pricing");
    }

    @Test
    void aPresolveStepThatHandsOverMalformedTermsIsNamed() {
        List<Consumer<Reductions>> faults = List.of(
                out -> out.replaceRow(0, Terms.sumOf(7).atMost(1)),
                out -> out.replaceRow(0, Terms.sumOf(0).times(Double.NaN).atMost(1)),
                out -> out.replaceRow(0, Terms.sumOf(0).atMost(Double.NaN)),
                out -> out.substitute(0, 0, Terms.sumOf(7)),
                out -> out.substitute(0, Double.NaN, Terms.NONE),
                out -> out.substitute(7, 0, Terms.NONE));
        for (Consumer<Reductions> fault : faults) {
            assertFails(
                    BOUND.with(IntegerOptions.PRESOLVE, List.of(() -> new Step(fault))),
                    "the presolve step 'mine' threw");
        }
    }
}
