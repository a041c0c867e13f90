package dev.farkas.nonlinear.descent;

import dev.farkas.nlp.NonlinearProgram;
import dev.farkas.nonlinear.algebra.Entries;
import dev.farkas.nonlinear.algebra.SaddleSystem;
import dev.farkas.nonlinear.algebra.Vectors;
import dev.farkas.nonlinear.derivative.Tape;
import dev.farkas.nonlinear.verdict.Referee;
import dev.farkas.solve.Budget;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The augmented Lagrangian of Powell, Hestenes and Rockafellar: f + Σ ρᵢ/2 · dist(cᵢ + λᵢ/ρᵢ, [lᵢ, uᵢ])², within the
 * bounds of the variables. With no rows it is the objective.
 */
final class Penalised implements Landscape {
    /** The λ, which are the negated duals of a minimisation. */
    final double[] multipliers;
    /** The ρ. */
    final double[] penalties;
    /** The derivative by each row at the last point, which is the next estimate of its λ. */
    final double[] forces;

    private final Tape tape;
    private final NonlinearProgram program;
    private final Referee referee;
    private final String phase;
    private final Budget budget;
    private final Entries pressed;
    private @Nullable SaddleSystem system;
    private double[] point = {};

    Penalised(Tape tape, Referee referee, String phase, Budget budget) {
        this.tape = tape;
        this.referee = referee;
        this.phase = phase;
        this.budget = budget;
        program = tape.program;
        multipliers = new double[program.rowCount()];
        penalties = Vectors.filled(multipliers.length, 1);
        forces = new double[multipliers.length];
        pressed = tape.jacobian.copy();
    }

    @Override
    public double value(double[] x) {
        point = x;
        if (!tape.evaluate(x)) return Double.NaN;
        double value = tape.objective();
        for (int i = 0; i < forces.length; i++) {
            double above = multipliers[i]
                    + penalties[i] * (tape.row(i) - program.rowUpper().get(i));
            double below = multipliers[i]
                    + penalties[i] * (tape.row(i) - program.rowLower().get(i));
            forces[i] = Math.max(0, above) + Math.min(0, below);
            value += (forces[i] - multipliers[i]) * (forces[i] + multipliers[i]) / (2 * penalties[i]);
        }
        return value;
    }

    @Override
    public double[] gradient() {
        double[] gradient = tape.differentiate();
        tape.jacobian.addTransposedProduct(forces, gradient);
        return gradient;
    }

    @Override
    public @Nullable SaddleSystem curvature() {
        tape.computeHessian(1, forces);
        if (!Double.isFinite(Vectors.largest(tape.hessian().value))) return null;
        for (int k = 0; k < pressed.size(); k++) {
            int i = pressed.row[k];
            boolean acts = forces[i] != 0
                    || program.rowLower().get(i) == program.rowUpper().get(i);
            pressed.value[k] = acts ? Math.sqrt(penalties[i]) * tape.jacobian.value[k] : 0;
        }
        if (system == null) system = new SaddleSystem(point.length, forces.length, tape.hessian(), pressed, budget);
        return system;
    }

    @Override
    public void report(Supplier<String> detail) {
        referee.visit(phase, point, tape.objective(), tape.violation(), detail);
    }

    @Override
    public double lower(int variable) {
        return program.lower().get(variable);
    }

    @Override
    public double upper(int variable) {
        return program.upper().get(variable);
    }
}
