package dev.farkas.nonlinear.descent;

import dev.farkas.nlp.NonlinearProgram;
import dev.farkas.nonlinear.algebra.Entries;
import dev.farkas.nonlinear.algebra.SaddleSystem;
import dev.farkas.nonlinear.algebra.Vectors;
import dev.farkas.nonlinear.derivative.Tape;
import dev.farkas.nonlinear.verdict.Referee;
import dev.farkas.solve.Budget;
import java.util.Arrays;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The objective as a function of u, where x = origin + Z u and the columns of Z span the null space of the equations.
 * The origin is the point on them that is nearest to the start.
 */
final class ReducedObjective implements Landscape {
    final NullSpace space;
    double[] point;

    private final Tape tape;
    private final Referee referee;
    private final Budget budget;
    private final double[] origin;
    private final Entries hessian;
    private @Nullable SaddleSystem system;

    ReducedObjective(Tape tape, Referee referee, Budget budget) {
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
        if (system == null) system = new SaddleSystem(size, 0, hessian, Entries.none(), budget);
        return Double.isFinite(Vectors.largest(hessian.value)) ? system : null;
    }

    @Override
    public void report(Supplier<String> detail) {
        referee.visit("reduced-space", point, tape.objective(), tape.violation(), detail);
    }
}
