package dev.farkas.nonlinear.descent;

import dev.farkas.nlp.NonlinearCertificate;
import dev.farkas.nlp.NonlinearProgram;
import dev.farkas.nonlinear.NonlinearOptions;
import dev.farkas.nonlinear.algebra.Entries;
import dev.farkas.nonlinear.algebra.SaddleSystem;
import dev.farkas.nonlinear.algebra.Vectors;
import dev.farkas.nonlinear.derivative.Tape;
import dev.farkas.nonlinear.verdict.Referee;
import dev.farkas.plugin.Option;
import dev.farkas.plugin.UsageException;
import dev.farkas.solve.Budget;
import dev.farkas.solve.Run;
import dev.farkas.solve.Solver;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The algorithm {@code reduced-space}: with A x = b written as x = x₀ + Z u, a descent method runs on u. */
public final class ReducedSpace implements Solver<NonlinearProgram, NonlinearCertificate> {
    /** The basis is dense, and no limit can interrupt its factorisation. */
    private static final int LARGEST = 1000;

    @Override
    public String name() {
        return "reduced-space";
    }

    @Override
    public String description() {
        return "removes linear equations through a basis of their null space, and runs a descent method";
    }

    @Override
    public Class<NonlinearProgram> problemType() {
        return NonlinearProgram.class;
    }

    @Override
    public List<Option<?>> options() {
        return List.of(
                NonlinearOptions.METHOD,
                NonlinearOptions.LINE_SEARCH,
                NonlinearOptions.FULL_STEP,
                NonlinearOptions.MEMORY);
    }

    @Override
    public NonlinearCertificate solve(NonlinearProgram given, Run run) {
        NonlinearProgram program = Referee.started(given, run);
        vet(program);
        Referee referee = new Referee(program, run);
        return referee.oversee(() -> {
            Tape tape = new Tape(program, run.budget());
            Reduced function = new Reduced(tape, referee, run.budget());
            double[] start = new double[function.space.basis.length];
            run.count("reduced_variables", start.length);
            Descent descent = new Descent(function, start, run.configuration().get(NonlinearOptions.METHOD), tape, run);
            return descent.conclude(
                    referee, () -> referee.verdict(function.point, function.space.multipliers(tape.differentiate())));
        });
    }

    private void vet(NonlinearProgram program) {
        Unconstrained.refuseBounds(name(), program);
        for (int i = 0; i < program.rowCount(); i++) {
            if (program.isLinear(i)
                    && program.rowLower().get(i) == program.rowUpper().get(i)) continue;
            throw Unconstrained.refusal(name(), "'" + program.rowNames().get(i) + "', which is no linear equation");
        }
        if (Math.max(program.variableCount(), program.rowCount()) > LARGEST) {
            throw new UsageException(name() + " takes up to " + LARGEST + " variables and rows; use interior-point");
        }
    }

    /** The objective as a function of u. The origin is the point on the equations that is nearest to the start. */
    private static final class Reduced implements Landscape {
        final NullSpace space;
        double[] point;

        private final Tape tape;
        private final Referee referee;
        private final Budget budget;
        private final double[] origin;
        private final Entries hessian;
        private @Nullable SaddleSystem system;

        Reduced(Tape tape, Referee referee, Budget budget) {
            this.tape = tape;
            this.referee = referee;
            this.budget = budget;
            NonlinearProgram program = tape.program;
            point = program.start().toArray();
            tape.evaluate(point);
            tape.differentiate();
            space = new NullSpace(tape.jacobian, program.rowCount(), point.length);
            double[] change = new double[program.rowCount()];
            Arrays.setAll(change, i -> program.rowLower().get(i) - tape.row(i));
            origin = Vectors.along(point, 1, space.shortestMove(change));
            tape.evaluate(origin);
            if (tape.violation() > 1e-6 * (1 + Vectors.largest(change))) {
                throw referee.stuck("the equations contradict each other");
            }
            Entries.Builder triangle = new Entries.Builder();
            for (int k = 0; k < space.basis.length; k++) {
                for (int l = 0; l <= k; l++) triangle.add(k, l, 0);
            }
            hessian = triangle.build();
        }

        @Override
        public double value(double[] u) {
            budget.checkpoint((long) u.length * origin.length);
            point = origin.clone();
            for (int k = 0; k < u.length; k++) Vectors.add(point, u[k], space.basis[k]);
            return tape.evaluate(point) ? tape.objective() : Double.NaN;
        }

        @Override
        public double[] gradient() {
            double[] whole = tape.differentiate();
            return Arrays.stream(space.basis)
                    .mapToDouble(z -> Vectors.dot(z, whole))
                    .toArray();
        }

        @Override
        public @Nullable SaddleSystem curvature() {
            tape.computeHessian(1, new double[tape.program.rowCount()]);
            int size = space.basis.length;
            for (int k = 0; k < size; k++) {
                budget.checkpoint((long) k * origin.length + tape.hessian().size());
                double[] image = new double[origin.length];
                tape.hessian().addSymmetricProduct(space.basis[k], image);
                for (int l = 0; l <= k; l++) hessian.value[k * (k + 1) / 2 + l] = Vectors.dot(space.basis[l], image);
            }
            if (system == null) system = new SaddleSystem(size, 0, hessian, new Entries.Builder().build(), budget);
            return Double.isFinite(Vectors.largest(hessian.value)) ? system : null;
        }

        @Override
        public void report(Supplier<String> detail) {
            referee.visit("reduced-space", point, tape.objective(), tape.violation(), detail);
        }
    }
}
