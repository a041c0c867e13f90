package dev.farkas.cli;

import dev.farkas.linear.LinearCertificate;
import dev.farkas.linear.LinearProgram;
import dev.farkas.number.Rational;
import dev.farkas.number.RealVector;
import dev.farkas.plugin.Option;
import dev.farkas.solve.LimitException;
import dev.farkas.solve.Run;
import dev.farkas.solve.Solver;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import org.slf4j.LoggerFactory;

/** Ends a solve of {@link #MODEL} in whichever way a test needs to see printed. */
public final class ScriptedSolver implements Solver<LinearProgram, LinearCertificate> {
    static final String MODEL = "min x + 2 y st need: 3 x + y >= 1 end";

    private enum Ending {
        EXACT,
        WRONG,
        NEVER,
        OUT_OF_MEMORY
    }

    private static final Option<Ending> ENDING = Option.choice("ending", Ending.EXACT, "how the solve ends");

    @Override
    public String name() {
        return "scripted";
    }

    @Override
    public List<Option<?>> options() {
        return List.of(ENDING);
    }

    @Override
    public Class<LinearProgram> problemType() {
        return LinearProgram.class;
    }

    @Override
    public LinearCertificate solve(LinearProgram program, Run run) {
        run.report("waiting", 5, Double.POSITIVE_INFINITY);
        run.trace("seed " + run.configuration().seed() + "\nthreads " + run.threads());
        Rational third = Rational.of(1, 3);
        return switch (run.configuration().get(ENDING)) {
            case EXACT ->
                new LinearCertificate.Optimal(RealVector.ofExact(third, Rational.ZERO), RealVector.ofExact(third));
            case WRONG -> new LinearCertificate.Optimal(RealVector.of(1, 0), RealVector.of(0));
            case NEVER -> waitForLimit(run);
            case OUT_OF_MEMORY -> throw new OutOfMemoryError();
        };
    }

    private static LinearCertificate waitForLimit(Run run) {
        LoggerFactory.getLogger(ScriptedSolver.class).warn("waiting for a limit");
        try {
            while (true) {
                run.budget().startIteration();
                LockSupport.parkNanos(1_000_000);
            }
        } catch (LimitException limit) {
            return new LinearCertificate.Feasible(RealVector.of(1, 2));
        }
    }
}
