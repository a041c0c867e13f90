package dev.farkas.simplex.analysis;

import dev.farkas.linear.LinearProgram;
import dev.farkas.problem.Precision;
import dev.farkas.simplex.Basis;
import dev.farkas.simplex.Basis.Status;
import dev.farkas.simplex.algebra.BasisVectors;
import dev.farkas.simplex.engine.RoundedVectors;
import dev.farkas.simplex.exact.ExactRank;
import dev.farkas.simplex.exact.ExactVectors;
import dev.farkas.simplex.form.Lp;
import dev.farkas.simplex.form.Statuses;
import dev.farkas.solve.Budget;
import java.util.Arrays;
import java.util.BitSet;

/** The sparse linear algebra of this module, for sibling modules that analyse a program. */
public final class Algebra {
    private Algebra() {}

    /** Factorises a basis, matched to the program by name and mended if it is singular or has the wrong size. */
    public static BasisVectors of(LinearProgram program, Basis basis, Precision precision, Budget budget) {
        Status[] status = Statuses.of(basis.adaptedTo(program));
        boolean rightSize = Arrays.stream(status).filter(Status.BASIC::equals).count() == program.rowCount();
        if (precision == Precision.EXACT && rightSize) return new ExactVectors(program, status, budget);
        BasisVectors rounded = new RoundedVectors(Lp.of(program), status, budget);
        if (precision != Precision.EXACT) return rounded;
        Arrays.setAll(status, rounded::status);
        return new ExactVectors(program, status, budget);
    }

    /** Returns the rank of the exact coefficients in some rows and variables. */
    public static int rank(LinearProgram program, BitSet rows, BitSet variables, Budget budget) {
        return ExactRank.of(program, rows, variables, budget);
    }
}
