package dev.farkas.integer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.farkas.integer.samples.Enumeration;
import dev.farkas.integer.samples.SmallPrograms;
import dev.farkas.linear.KnownOptimum;
import dev.farkas.linear.LinearCertificate;
import dev.farkas.linear.LinearProgram;
import dev.farkas.linear.ModelBuilder;
import dev.farkas.linear.Variable;
import dev.farkas.problem.Precision;
import dev.farkas.problem.Status;
import dev.farkas.solve.Farkas;
import dev.farkas.solve.Result;
import dev.farkas.solve.Settings;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

/** Compares the tree searches, in many settings, with exact enumeration. */
class SearchTest {
    private static final Settings CUT = Settings.defaults().withAlgorithm("branch-and-cut");
    private static final Settings BOUND = Settings.defaults().withAlgorithm("branch-and-bound");
    /** Small programs seldom get past presolve and the heuristics, so most of these do without. */
    private static final List<Settings> VARIANTS = List.of(
            CUT.with("presolve", "off").with("heuristics", "off"),
            CUT.with("presolve", "off").with("cuts", "off"),
            CUT.with("heuristics", "off").with("cuts", "off").with("branching", "strong"),
            CUT.with("presolve", "off").with("propagation", "off").with("lp.pricing", "devex"),
            BOUND.with("propagation", "on").with("conflicts", "on").with("node-selection", "depth-first"),
            BOUND.with("branching", "pseudo-cost").with("node-selection", "breadth-first"),
            BOUND.with("branching", "strong").with("lp.factorisation", "product-form"),
            BOUND.with("branching", "reliability")
                    .with("node-selection", "best-estimate")
                    .with("restarts", "on"),
            BOUND.with("reduced-cost-fixing", "on")
                    .with("integral-objective", "on")
                    .with("heuristics", "on"));

    @Property(seed = "1", tries = 2000)
    void everySettingFindsTheOptimumOfEnumeration(@ForAll long seed) {
        LinearProgram program = SmallPrograms.any(seed);
        Optional<Enumeration.Point> best = Enumeration.of(program).optimum();
        for (Settings settings : List.of(CUT, BOUND, VARIANTS.get(Math.floorMod(seed / 8, VARIANTS.size())))) {
            Settings watched = best.map(point -> settings.withStart(new KnownOptimum(point.values())))
                    .orElse(settings);
            Result<LinearCertificate> result = Farkas.solve(program, watched);
            assertThat(result.status()).as("%s", result).isEqualTo(best.isEmpty() ? Status.INFEASIBLE : Status.OPTIMAL);
            if (best.isEmpty()) continue;
            double optimum = best.get().objective().doubleValue();
            assertThat(result.objective().getAsDouble()).isCloseTo(optimum, within(1e-5 * (1 + Math.abs(optimum))));
            assertThat(program.sense().sign() * (result.bound().getAsDouble() - optimum))
                    .isLessThan(1e-6);
        }
    }

    @Property(seed = "2", tries = 300)
    void atAnyLimitThePointAndTheBoundEncloseTheOptimum(@ForAll long seed) {
        LinearProgram program = SmallPrograms.any(seed);
        Optional<Enumeration.Point> best = Enumeration.of(program).optimum();
        if (best.isEmpty()) return;
        double optimum = best.get().objective().doubleValue();
        int sense = program.sense().sign();
        for (Settings settings : List.of(CUT, BOUND)) {
            long work = Farkas.solve(program, settings).statistics().get("work").longValue();
            long limit = (long) (work * new Random(seed).nextDouble());
            Result<LinearCertificate> result = Farkas.solve(program, settings.with(Settings.WORK_LIMIT, limit));
            assertThat(result.status()).isIn(Status.LIMIT, Status.OPTIMAL);
            assertThat(sense * (result.bound().getAsDouble() - optimum)).isLessThan(1e-6);
            result.objective()
                    .ifPresent(value -> assertThat(sense * (value - optimum)).isGreaterThan(-1e-5));
        }
    }

    /** The optimum of these is out of enumeration's reach, but searches that share little must agree on it. */
    @Property(seed = "3", tries = 60)
    void onLargerProgramsThePlainSearchAgrees(@ForAll long seed) {
        LinearProgram program = SmallPrograms.of(SmallPrograms.kindOf(seed), seed, 15);
        Result<LinearCertificate> plain = Farkas.solve(program, BOUND.with(IntegerOptions.NODE_LIMIT, 5000L));
        Result<LinearCertificate> full = Farkas.solve(program, CUT);
        if (plain.status() == Status.LIMIT) return;
        assertThat(full.status()).isEqualTo(plain.status());
        double optimum = plain.objective().orElse(0);
        assertThat(full.objective().orElse(0)).isCloseTo(optimum, within(1e-5 * (1 + Math.abs(optimum))));
    }

    @Test
    void anEmptyRowThatOnlyRoundingViolatesIsMet() {
        ModelBuilder model = LinearProgram.builder();
        Variable x = model.variable("x").integer().between(0, 3);
        model.row("rounded", x.times(0)).atMost(-8e-17);
        assertThat(Farkas.solve(model.maximize(x).build(), BOUND).objective()).hasValue(3);
    }

    @Test
    void aRunRepeats() {
        LinearProgram program = Models.marketSplit(3, 16, 1);
        Result<LinearCertificate> first = Farkas.solve(program, CUT.withSeed(7));
        Result<LinearCertificate> second = Farkas.solve(program, CUT.withSeed(7));
        assertThat(first.nodes().getAsLong()).isGreaterThan(10);
        assertThat(second.statistics().get("work")).isEqualTo(first.statistics().get("work"));
        assertThat(second.certificate()).isEqualTo(first.certificate());
    }

    /** An exact solve completes its points by linear programs, which have a presolve of their own. */
    @Test
    void presolveReportsTheUsersProgramAlone() {
        LinearProgram program = Models.marketSplit(2, 8, 1);
        Result<LinearCertificate> result = Farkas.solve(program, CUT.withPrecision(Precision.EXACT));
        assertThat(result.statistics()).containsKey("completed_points");
        assertThat(result.statistics().get("presolve_rows_removed").intValue()).isBetween(0, program.rowCount());
        assertThat(result.statistics().get("presolve_columns_removed").intValue())
                .isBetween(0, program.variableCount());
    }

    @Test
    void theTwoSearchesOfAnUnboundedProgramReportOnePresolve() {
        ModelBuilder model = LinearProgram.builder();
        Variable x = model.variable("x").integer();
        Variable y = model.variable("y").integer();
        model.row("bound", x.times(2)).atLeast(3);
        model.row("twin", x.times(4)).atLeast(5);
        model.row("ray", x.times(2).plus(-3, y)).atMost(1);
        Result<LinearCertificate> result = Farkas.solve(model.maximize(x).build(), CUT);
        assertThat(result.status()).isEqualTo(Status.UNBOUNDED);
        assertThat(result.statistics().get("presolve_rows_removed").intValue()).isBetween(2, 3);
    }
}
