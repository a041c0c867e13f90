package dev.farkas.integer.gomory;

import static org.assertj.core.api.Assertions.assertThat;

import dev.farkas.integer.gomory.Cut.Rule;
import dev.farkas.integer.samples.Enumeration;
import dev.farkas.integer.samples.Enumeration.Point;
import dev.farkas.integer.samples.SmallPrograms;
import dev.farkas.linear.LinearCertificate;
import dev.farkas.linear.LinearProgram;
import dev.farkas.number.Rational;
import dev.farkas.number.RealVector;
import dev.farkas.problem.Precision;
import dev.farkas.solve.Run;
import dev.farkas.solve.Settings;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.Test;

class DerivationTest {
    private final Set<Rule> rulesSeen = EnumSet.noneOf(Rule.class);

    /** Checks what {@link Cut} says of each derivation, and each of the first cuts against all feasible points. */
    private final class Audit implements Journal {
        private final UserTerms terms = new UserTerms();
        private final Set<Form> live = new HashSet<>();
        private final LinearProgram program;
        private final Enumeration all;
        private boolean improving;

        Audit(LinearProgram program, Enumeration all) {
            this.program = program;
            this.all = all;
        }

        @Override
        public void started(Relaxation relaxation) {
            terms.started(relaxation);
            live.clear();
        }

        @Override
        public void added(Cut cut, Form slack) {
            rulesSeen.add(cut.rule());
            int count = program.variableCount();
            Rational[] whole = terms.combine(cut.premises(), cut.multipliers(), cut.fraction());
            for (int j = 0; j <= count; j++) {
                assertThat(j == count || program.isInteger(j) ? whole[j].isInteger() : whole[j].isZero())
                        .isTrue();
                if (j == count
                        || cut.rule() == Rule.SPLIT
                        || cut.premises().get(j).isEquation()) {
                    continue;
                }
                assertThat(cut.multipliers().get(j).signum()).isNotNegative();
            }
            assertThat(live.size()).as("cuts that are kept").isLessThanOrEqualTo(count);
            live.add(slack);
            terms.added(cut, slack);
            improving |= cut.rule() == Rule.IMPROVEMENT;
            if (improving || slack.index > 3) return;
            Rational[] function = terms.of(slack);
            all.minimum(RealVector.ofExact(Arrays.copyOf(function, count)))
                    .ifPresent(least ->
                            assertThat(least.add(function[count]).signum()).isNotNegative());
        }

        @Override
        public void dropped(Form slack) {
            assertThat(live.remove(slack)).isTrue();
            terms.dropped(slack);
        }
    }

    private static Run run() {
        return Run.start("gomory", List.of(), Settings.defaults().with(Settings.ITERATION_LIMIT, 100_000L));
    }

    @Test
    void eachCutFollowsFromItsPremisesAndRemovesNoPoint() {
        for (long seed = 0; seed < 200; seed++) {
            LinearProgram program = SmallPrograms.any(seed);
            new CuttingPlanes(program, run(), new Audit(program, Enumeration.of(program))).solve();
        }
        assertThat(rulesSeen).contains(Rule.ROUNDING, Rule.SPLIT);
    }

    @Test
    void theSweepAloneFindsTheOptimumWithNoSplit() {
        for (long seed = 0; seed < 400; seed++) {
            LinearProgram program = SmallPrograms.any(seed);
            Enumeration all = Enumeration.of(program);
            LinearCertificate found =
                    new Sweep(program, Rational.of(Long.MIN_VALUE), run(), new Audit(program, all)).solve();
            Optional<Rational> objective = program.check(found, Precision.EXACT).objective();
            assertThat(objective).as("%s", program).isEqualTo(all.optimum().map(Point::objective));
        }
        assertThat(rulesSeen).containsExactly(Rule.ROUNDING, Rule.IMPROVEMENT);
    }
}
