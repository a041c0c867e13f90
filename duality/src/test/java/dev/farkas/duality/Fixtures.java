package dev.farkas.duality;

import dev.farkas.linear.LinearCertificate;
import dev.farkas.linear.LinearProgram;
import dev.farkas.linear.ModelBuilder;
import dev.farkas.linear.Variable;
import dev.farkas.problem.Precision;
import dev.farkas.solve.Farkas;
import dev.farkas.solve.Result;
import dev.farkas.solve.Settings;

/** What the tests of this module share. */
public final class Fixtures {
    public static final Settings EXACT = Settings.defaults().withPrecision(Precision.EXACT);

    private Fixtures() {}

    public static Result<LinearCertificate> solveExactly(LinearProgram program) {
        return Farkas.solve(program, EXACT);
    }

    /** The optimum is 20 at (5/2, 5/2), with prices 2/5 and 7/5 on the first two rows. The third is slack. */
    public static LinearProgram prices() {
        ModelBuilder model = LinearProgram.builder();
        Variable p1 = model.variable("p1");
        Variable p2 = model.variable("p2");
        model.row("a", p1.times(2).plus(4, p2)).atMost(15);
        model.row("b", p1.times(3).plus(p2)).atMost(10);
        model.row("loose", p1.plus(p2)).atMost(9);
        return model.maximize(p1.times(5).plus(3, p2)).build();
    }
}
