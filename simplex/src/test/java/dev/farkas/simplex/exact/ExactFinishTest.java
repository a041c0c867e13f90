package dev.farkas.simplex.exact;

import static org.assertj.core.api.Assertions.assertThat;

import dev.farkas.linear.BulkBuilder;
import dev.farkas.linear.LinearCertificate;
import dev.farkas.linear.LinearProgram;
import dev.farkas.number.Rational;
import dev.farkas.problem.Precision;
import dev.farkas.problem.Verification;
import dev.farkas.simplex.Basis.Status;
import dev.farkas.simplex.Runs;
import dev.farkas.simplex.samples.RandomPrograms;
import dev.farkas.solve.Farkas;
import dev.farkas.solve.Result;
import dev.farkas.solve.Settings;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.Collections;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ExactFinishTest {
    private static final Settings EXACT = Settings.defaults().withPrecision(Precision.EXACT);

    /** Moves costs, sides and entries by amounts that no double can see, which breaks every tie in secret. */
    private static LinearProgram nudged(LinearProgram program, Random random) {
        BulkBuilder model = program.toBuilder();
        for (int j = 0; j < program.variableCount(); j++) {
            model.setCost(j, program.costs().exact(j).add(tiny(random)));
            for (int k = program.matrix().start(j); k < program.matrix().end(j); k++) {
                if (random.nextInt(8) == 0) model.addEntry(program.matrix().row(k), j, tiny(random));
            }
        }
        for (int i = 0; i < program.rowCount(); i++) {
            if (program.rowLower().isFinite(i)) {
                model.setRowLower(
                        i, program.rowLower().exact(i).subtract(tiny(random).abs()));
            }
        }
        return model.build();
    }

    private static Rational tiny(Random random) {
        return Rational.parse((random.nextInt(3) - 1) + "e-" + (25 + random.nextInt(30)));
    }

    @Property(seed = "1", tries = 1000)
    void agreesWithTheExactTableauOnWhatDoublesCannotSee(
            @ForAll long seed, @ForAll boolean dual, @ForAll boolean nudge) {
        LinearProgram plain = RandomPrograms.of(seed, 9);
        LinearProgram program = nudge ? nudged(plain, new Random(seed)) : plain;
        Result<LinearCertificate> result = Farkas.solve(program, EXACT.withAlgorithm(dual ? "dual" : "revised"));
        Result<LinearCertificate> expected = Farkas.solve(program, EXACT.withAlgorithm("tableau"));
        assertThat(result.verified()).as(result.toString()).isEqualTo(Verification.EXACT);
        assertThat(result.status()).isEqualTo(expected.status());
        assertThat(result.exactObjective()).isEqualTo(expected.exactObjective());
    }

    @Property(seed = "2", tries = 400)
    void exactPivotsEndFromAnyBasisEvenASingularOne(@ForAll long seed) {
        LinearProgram program = RandomPrograms.of(seed, 8);
        ExactLp lp = new ExactLp(program);
        Status[] status = new Status[lp.variableCount];
        Arrays.setAll(status, j -> j < lp.rowCount ? Status.BASIC : j % 2 == 0 ? Status.AT_LOWER : Status.AT_UPPER);
        Collections.shuffle(Arrays.asList(status), new Random(seed));
        Runs.with(run -> {
            ExactCertificates certificates =
                    new ExactCertificates(lp, program.sense().sign(), run.budget());
            LinearCertificate proof =
                    new ExactPivots(lp, ExactBasis.of(lp, status, run.budget()), certificates, run).solve();
            assertThat(program.check(proof, Precision.EXACT).fault()).isEmpty();
        });
    }

    /** The sum of the entries of the inverse of the Hilbert matrix of order n is n². Doubles lose it from order 9. */
    @ParameterizedTest
    @ValueSource(ints = {11, 14, 25})
    void solvesAHilbertSystem(int order) {
        BulkBuilder model = LinearProgram.bulkBuilder();
        for (int j = 0; j < order; j++) {
            model.addVariable("x" + j, 1, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
        }
        for (int i = 0; i < order; i++) {
            model.addRow("r" + i, 1, 1);
            for (int j = 0; j < order; j++) model.addEntry(i, j, Rational.of(1, i + j + 1));
        }
        assertThat(Farkas.solve(model.build(), EXACT).exactObjective()).contains(Rational.of(order * order));
        assertThat(Farkas.solve(model.build()).objective()).hasValue(order * order);
    }

    @Test
    void aDeterminantThatTheFirstPrimeDividesIsNoObstacle() {
        BigInteger prime = Modulus.number(0).big;
        BulkBuilder model = LinearProgram.bulkBuilder();
        model.addEntry(model.addRow("r", 1, 1), model.addVariable("x", 1, 0, 1), Rational.of(prime));
        assertThat(Farkas.solve(model.build(), EXACT).exactObjective()).contains(Rational.of(BigInteger.ONE, prime));
    }
}
