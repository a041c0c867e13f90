package dev.farkas.nonlinear.descent;

import dev.farkas.nlp.NonlinearCertificate;
import dev.farkas.nlp.NonlinearProgram;
import dev.farkas.nonlinear.NonlinearOptions;
import dev.farkas.nonlinear.NonlinearOptions.Method;
import dev.farkas.nonlinear.derivative.Tape;
import dev.farkas.nonlinear.verdict.NonlinearSolver;
import dev.farkas.nonlinear.verdict.Referee;
import dev.farkas.plugin.Option;
import dev.farkas.plugin.UsageException;
import dev.farkas.solve.Run;
import java.util.List;

/** The algorithms for a program with no constraints. */
public abstract class Unconstrained extends NonlinearSolver {
    private final Method method;

    private Unconstrained(Method method) {
        this.method = method;
    }

    @Override
    public List<Option<?>> options() {
        return switch (method) {
            case STEEPEST_DESCENT -> List.of(NonlinearOptions.LINE_SEARCH);
            case NEWTON -> List.of(NonlinearOptions.LINE_SEARCH, NonlinearOptions.FULL_STEP);
            case LBFGS -> List.of(NonlinearOptions.LINE_SEARCH, NonlinearOptions.MEMORY);
        };
    }

    @Override
    protected void vet(NonlinearProgram program) {
        refuseBounds(name(), program);
        if (program.rowCount() > 0) {
            throw refusal(name(), "the row '" + program.rowNames().get(0) + "'");
        }
    }

    @Override
    protected NonlinearCertificate minimise(Tape tape, Referee referee, Run run) {
        Penalised objective = new Penalised(tape, referee, name(), run.budget());
        Descent descent = new Descent(objective, tape.program.start().toArray(), method, tape, run);
        return descent.conclude(referee, () -> referee.verdict(descent.point(), new double[0]));
    }

    static void refuseBounds(String algorithm, NonlinearProgram program) {
        for (int j = 0; j < program.variableCount(); j++) {
            if (program.lower().isFinite(j) || program.upper().isFinite(j)) {
                throw refusal(
                        algorithm, "the bounds of '" + program.variableNames().get(j) + "'");
            }
        }
    }

    static UsageException refusal(String algorithm, String constraint) {
        return new UsageException(
                algorithm + " cannot keep to " + constraint + "; interior-point and augmented-lagrangian can");
    }

    /** The algorithm {@code steepest-descent}. */
    public static final class SteepestDescent extends Unconstrained {
        public SteepestDescent() {
            super(Method.STEEPEST_DESCENT);
        }

        @Override
        public String name() {
            return "steepest-descent";
        }

        @Override
        public String description() {
            return "follows the gradient, with no constraints";
        }
    }

    /** The algorithm {@code newton}. */
    public static final class NewtonMethod extends Unconstrained {
        public NewtonMethod() {
            super(Method.NEWTON);
        }

        @Override
        public String name() {
            return "newton";
        }

        @Override
        public String description() {
            return "Newton's method on the sparse Hessian, shifted where it is indefinite, with no constraints";
        }
    }

    /** The algorithm {@code lbfgs}. */
    public static final class Lbfgs extends Unconstrained {
        public Lbfgs() {
            super(Method.LBFGS);
        }

        @Override
        public String name() {
            return "lbfgs";
        }

        @Override
        public String description() {
            return "limited-memory BFGS, which steps by gradients alone, with no constraints";
        }
    }
}
