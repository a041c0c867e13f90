package dev.farkas.simplex.tableau;

import dev.farkas.linear.LinearCertificate;
import dev.farkas.linear.LinearProgram;
import dev.farkas.number.RealVector;
import dev.farkas.problem.Precision;
import dev.farkas.simplex.Basis;
import dev.farkas.simplex.TableauOptions;
import dev.farkas.simplex.textbook.StandardForm;
import dev.farkas.solve.Run;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The simplex method as the textbooks have it, on a dense tableau of the standard form: its phases and its verdicts.
 */
public final class TableauMethod {
    /** Times that rounding may undo a verdict before the doubles are given up. */
    private static final int MOST_ROUNDS = 10;

    private final StandardForm form;
    private final Run run;
    private final ArtificialTableau tableau;
    private final Pivoting pivoting;
    private final Readout readout;
    private int redundantEquations;

    /** Sets up the tableau of a program whose bounds do not cross, or refuses one that is too large. */
    public TableauMethod(LinearProgram program, Precision precision, Run run) {
        this.run = run;
        form = StandardForm.of(program);
        tableau = new ArtificialTableau(form.program(), precision, run.budget());
        pivoting = new Pivoting(tableau, run);
        readout = new Readout(tableau);
    }

    /** Returns the evidence for a verdict, not yet checked, or null if rounding prevents one. */
    public @Nullable LinearCertificate solve(@Nullable Basis start) {
        return pivoting.supervise(() -> {
            int[] columns = start == null ? tableau.unitColumn : form.basicColumns(start);
            for (int round = 0; round < MOST_ROUNDS; round++) {
                tableau.startFrom(columns);
                LinearCertificate certificate = runPhases();
                if (certificate != null) return certificate;
                columns = tableau.current.basic;
            }
            return null;
        });
    }

    private @Nullable LinearCertificate runPhases() {
        boolean bigM = run.configuration().get(TableauOptions.START) == TableauOptions.Start.BIG_M;
        if (bigM && hasBasicArtificial()) pivoting.iterate(Phase.BIG_M);
        // Big-M can meet a ray before it is feasible, and then phase one has to settle whether it ever will be.
        if (tableau.hasPositiveArtificial() && pivoting.iterate(Phase.ONE) == Pivoting.Stop.LOST) return null;
        if (tableau.hasPositiveArtificial()) {
            return new LinearCertificate.Infeasible(form.userMultipliers(readout.duals(tableau.penaltyRow)));
        }
        driveOutArtificials();
        return switch (pivoting.iterate(Phase.TWO)) {
            case OPTIMAL ->
                new LinearCertificate.Optimal(point(), form.userMultipliers(readout.duals(tableau.costRow)));
            case UNBLOCKED ->
                new LinearCertificate.Unbounded(point(), form.userDirection(readout.ray(pivoting.entering())));
            case LOST -> null;
        };
    }

    /** An artificial variable at zero leaves by a degenerate pivot. If its row is all zeros, it can do no harm. */
    private void driveOutArtificials() {
        redundantEquations = 0;
        for (int row = 0; row < tableau.rowCount; row++) {
            if (!tableau.isArtificial(tableau.basic(row))) continue;
            int best = -1;
            for (int j = 0; j < tableau.firstArtificial; j++) {
                if (tableau.entrySign(row, j) == 0) continue;
                if (best < 0 || Math.abs(tableau.scaledEntry(row, j)) > Math.abs(tableau.scaledEntry(row, best))) {
                    best = j;
                }
            }
            if (best >= 0) {
                pivoting.exchange(Phase.ONE, row, best);
            } else {
                redundantEquations++;
                pivoting.trace.redundant(row);
            }
        }
    }

    private boolean hasBasicArtificial() {
        return Arrays.stream(tableau.current.basic).anyMatch(tableau::isArtificial);
    }

    /** Returns how many equations have turned out to follow from the others. */
    public int redundantEquations() {
        return redundantEquations;
    }

    /** Returns the current basic solution in the user's variables. */
    public RealVector point() {
        return form.userPoint(readout.point());
    }

    /** Tells whether the tableau is whole and in phase two, so that its point is feasible. */
    public boolean hasFeasiblePoint() {
        return !tableau.exact && pivoting.isInPhaseTwo();
    }

    /** Returns the current basis in the user's terms. */
    public Basis basis() {
        return form.userBasis(Arrays.stream(tableau.current.basic)
                .filter(j -> j >= 0 && !tableau.isArtificial(j))
                .toArray());
    }
}
