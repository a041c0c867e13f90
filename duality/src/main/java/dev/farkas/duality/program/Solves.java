package dev.farkas.duality.program;

import dev.farkas.linear.LinearCertificate;
import dev.farkas.linear.LinearProgram;
import dev.farkas.plugin.UsageException;
import dev.farkas.problem.Precision;
import dev.farkas.problem.Status;
import dev.farkas.solve.Budget;
import dev.farkas.solve.Farkas;
import dev.farkas.solve.LimitException;
import dev.farkas.solve.Result;
import dev.farkas.solve.Settings;
import dev.farkas.solve.SolveException;
import java.time.Duration;
import java.util.function.UnaryOperator;

/** The solves of one analysis, which share one time limit. A solve that ends with no verdict ends the analysis. */
public final class Solves {
    private final Settings settings;
    private final Budget budget;
    private final long started = System.nanoTime();

    public Solves(Settings settings) {
        this.settings = settings;
        budget = settings.newBudget();
    }

    /** Refuses a program with integer variables, for which duality does not hold. */
    public static void requireContinuous(LinearProgram program) {
        if (program.integerCount() == 0) return;
        throw new UsageException("the model has integer variables, and this holds for linear programs only;"
                + " ask for the linear relaxation with --relax, or relaxed() in Java");
    }

    public Precision precision() {
        return settings.precision();
    }

    public boolean isExact() {
        return precision() == Precision.EXACT;
    }

    /** Returns the budget for the work between solves. */
    public Budget budget() {
        return budget;
    }

    public Result<LinearCertificate> solve(LinearProgram program) {
        return solve(program, UnaryOperator.identity());
    }

    /** Returns a result that has a verdict and its certificate. */
    public Result<LinearCertificate> solve(LinearProgram program, UnaryOperator<Settings> change) {
        Settings own = settings.timeLimit()
                .map(limit -> limit.minusNanos(System.nanoTime() - started))
                .map(left -> settings.withTimeLimit(left.isNegative() ? Duration.ZERO : left))
                .orElse(settings);
        Result<LinearCertificate> result = Farkas.solve(program, change.apply(own));
        if (result.status() == Status.LIMIT) {
            throw new LimitException(result.message().orElseThrow());
        }
        if (result.status() == Status.FAILED) {
            throw new SolveException(result.message().orElseThrow());
        }
        return result;
    }
}
