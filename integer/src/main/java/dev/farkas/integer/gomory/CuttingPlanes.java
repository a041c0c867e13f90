package dev.farkas.integer.gomory;

import dev.farkas.integer.gomory.LexicographicSimplex.Outcome;
import dev.farkas.linear.LinearCertificate;
import dev.farkas.linear.LinearProgram;
import dev.farkas.number.Rational;
import dev.farkas.solve.Run;
import java.util.Optional;

/**
 * Gomory's method: cut off the lexicographically least vertex until it is an integer point, or no point is left.
 *
 * <p>On a bounded pure integer program that ends; see {@link Separator}. With continuous variables the bound may creep
 * up for ever (Cook, Kannan and Schrijver, 1990) while the numbers grow, so a {@link Sweep} then takes over.
 */
final class CuttingPlanes {
    /** Mixed-integer cuts count as tailing off once they have lengthened the numbers by this many bits. */
    private static final int PATIENCE_BITS = 256;

    /** Or, since cuts with short numbers can tail off too, after this many for each integer variable. */
    private static final int PATIENCE_CUTS = 100;

    private final LinearProgram program;
    private final Run run;
    private final Journal journal;

    CuttingPlanes(LinearProgram program, Run run, Journal journal) {
        this.program = program;
        this.run = run;
        this.journal = journal;
    }

    /** Returns the verdict or, at a limit, the best point; nothing if the relaxation is unbounded. */
    Optional<LinearCertificate> solve() {
        CutLoop loop = new CutLoop(program, /* objectiveFirst= */ true, run, journal);
        Outcome outcome = loop.start();
        if (outcome == Outcome.UNBOUNDED) return Optional.empty();
        return Optional.of(outcome == Outcome.OPTIMAL ? cut(loop) : new LinearCertificate.IntegerInfeasible());
    }

    private LinearCertificate cut(CutLoop loop) {
        Relaxation relaxation = loop.relaxation;
        boolean maySweep = program.integerCount() < program.variableCount();
        while (!relaxation.isIntegerPoint()) {
            Rational value = relaxation.objective.value();
            Rational bound = relaxation.objective.integral ? value.ceiling() : value;
            run.reportSearch(
                    "cuts", 1, 0, Double.NaN, relaxation.inUserTerms(bound).doubleValue());
            if (maySweep && tailsOff(loop)) {
                maySweep = false;
                if (run.fallBack(Sweep.NAME)) return new Sweep(program, bound, run, journal).solve();
            }
            if (!loop.apply(loop.separator.gomoryCut())) return new LinearCertificate.IntegerInfeasible();
        }
        double optimum = relaxation.inUserTerms(relaxation.objective.value()).doubleValue();
        run.reportSearch("cuts", 1, 0, optimum, optimum);
        return new LinearCertificate.IntegerOptimal(relaxation.point());
    }

    private boolean tailsOff(CutLoop loop) {
        return loop.growth() > PATIENCE_BITS || loop.cuts() > (long) PATIENCE_CUTS * program.integerCount();
    }
}
