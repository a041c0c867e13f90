package dev.farkas.nonlinear.barrier;

import dev.farkas.nlp.NonlinearProgram;
import dev.farkas.nonlinear.algebra.Entries;
import dev.farkas.nonlinear.algebra.Vectors;
import dev.farkas.nonlinear.derivative.Tape;
import dev.farkas.solve.SolveException;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * A program as a {@link Model}. Fixed variables are left out, each inequality gets a slack variable, and a function
 * whose gradient is steep at the start is scaled down.
 */
final class SlackForm implements Model {
    private static final double STEEPEST = 100;
    private static final double LEAST_SCALE = 1e-8;

    /** Bounds closer than this share of their size count as equal. */
    private static final double NARROW = 1e-13;

    private static final double PUSH = 0.01;

    private final Tape tape;
    private final NonlinearProgram program;
    private final double[] point;
    private final int[] free;
    private final int[] slackOf;
    private final double[] rowScale;
    private final int[] jacobianSource;
    private final int[] hessianSource;
    private final Entries jacobian;
    private final Entries hessian;
    private final Box box;
    private double objectiveScale = 1;

    /** Loosens each inequality by a share of its side, so that a region with no interior gets one. */
    SlackForm(Tape tape, double loosening) {
        this.tape = tape;
        program = tape.program;
        point = program.lower().toArray();
        free = IntStream.range(0, point.length)
                .filter(j -> !meet(point[j], program.upper().get(j)))
                .toArray();
        int[] columnOf = new int[point.length];
        Arrays.fill(columnOf, -1);
        for (int k = 0; k < free.length; k++) columnOf[free[k]] = k;
        slackOf = new int[program.rowCount()];
        int size = free.length;
        for (int i = 0; i < slackOf.length; i++) {
            slackOf[i] = meet(program.rowLower().get(i), program.rowUpper().get(i)) ? -1 : size++;
        }
        Entries first = tape.jacobian;
        jacobianSource = IntStream.range(0, first.size())
                .filter(k -> columnOf[first.column[k]] >= 0)
                .toArray();
        Entries.Builder rows = new Entries.Builder();
        for (int k : jacobianSource) rows.add(first.row[k], columnOf[first.column[k]], 0);
        for (int i = 0; i < slackOf.length; i++) {
            if (slackOf[i] >= 0) rows.add(i, slackOf[i], -1);
        }
        jacobian = rows.build();
        Entries second = tape.hessian();
        hessianSource = IntStream.range(0, second.size())
                .filter(k -> columnOf[second.row[k]] >= 0 && columnOf[second.column[k]] >= 0)
                .toArray();
        Entries.Builder curvature = new Entries.Builder();
        for (int k : hessianSource) curvature.add(columnOf[second.row[k]], columnOf[second.column[k]], 0);
        hessian = curvature.build();
        rowScale = Vectors.filled(slackOf.length, 1);
        scaleAtStart();
        box = bounds(size, loosening);
    }

    private static boolean meet(double lower, double upper) {
        return Double.isFinite(lower) && upper - lower <= NARROW * Math.abs(lower);
    }

    private void scaleAtStart() {
        double[] inside = program.start().toArray();
        new Box(program.lower().toArray(), program.upper().toArray()).pushInside(inside, PUSH);
        for (int j : free) point[j] = inside[j];
        if (!tape.evaluate(point)) throw undefined();
        objectiveScale = scaleFor(Vectors.largest(differentiate()));
        for (int k = 0; k < jacobianSource.length; k++) {
            rowScale[jacobian.row[k]] = Math.min(rowScale[jacobian.row[k]], scaleFor(Math.abs(jacobian.value[k])));
        }
    }

    private double scaleFor(double slope) {
        if (!Double.isFinite(slope)) throw undefined();
        return Math.max(LEAST_SCALE, Math.min(1, STEEPEST / slope));
    }

    private Box bounds(int size, double loosening) {
        double[] lower = new double[size];
        double[] upper = new double[size];
        for (int k = 0; k < free.length; k++) {
            lower[k] = program.lower().get(free[k]);
            upper[k] = program.upper().get(free[k]);
        }
        for (int i = 0; i < slackOf.length; i++) {
            if (slackOf[i] < 0) continue;
            lower[slackOf[i]] = rowScale[i] * loosened(program.rowLower().get(i), -loosening);
            upper[slackOf[i]] = rowScale[i] * loosened(program.rowUpper().get(i), loosening);
        }
        return new Box(lower, upper);
    }

    private static double loosened(double side, double share) {
        return Double.isFinite(side) ? side + share * Math.max(1, Math.abs(side)) : side;
    }

    /** Returns the start, strictly within the bounds. Nothing may have been evaluated since this form was made. */
    double[] start() {
        double[] x = new double[box.lower.length];
        for (int k = 0; k < free.length; k++) x[k] = point[free[k]];
        for (int i = 0; i < slackOf.length; i++) {
            if (slackOf[i] >= 0) x[slackOf[i]] = rowScale[i] * tape.row(i);
        }
        box.pushInside(x, PUSH);
        return x;
    }

    double objectiveScale() {
        return objectiveScale;
    }

    /** Returns the program's own variables. */
    double[] userPoint(double[] x) {
        double[] user = point.clone();
        for (int k = 0; k < free.length; k++) user[free[k]] = x[k];
        return user;
    }

    /** Returns the duals of the program's own rows, as a minimisation has them. */
    double[] userDuals(double[] multipliers) {
        double[] duals = new double[rowScale.length];
        Arrays.setAll(duals, i -> -multipliers[i] * rowScale[i] / objectiveScale);
        return duals;
    }

    @Override
    public Box box() {
        return box;
    }

    @Override
    public int rowCount() {
        return slackOf.length;
    }

    @Override
    public double evaluate(double[] x, double[] rows) {
        if (!tape.evaluate(userPoint(x))) return Double.NaN;
        for (int i = 0; i < rows.length; i++) {
            rows[i] = slackOf[i] < 0
                    ? rowScale[i] * (tape.row(i) - program.rowLower().get(i))
                    : rowScale[i] * tape.row(i) - x[slackOf[i]];
        }
        return objectiveScale * tape.objective();
    }

    @Override
    public double[] differentiate() {
        double[] user = tape.differentiate();
        double[] gradient = new double[free.length + jacobian.size() - jacobianSource.length];
        for (int k = 0; k < free.length; k++) gradient[k] = objectiveScale * user[free[k]];
        for (int k = 0; k < jacobianSource.length; k++) {
            jacobian.value[k] = rowScale[jacobian.row[k]] * tape.jacobian.value[jacobianSource[k]];
        }
        return gradient;
    }

    @Override
    public Entries jacobian() {
        return jacobian;
    }

    @Override
    public void computeHessian(double weight, double[] multipliers) {
        double[] weights = new double[rowScale.length];
        Arrays.setAll(weights, i -> rowScale[i] * multipliers[i]);
        tape.computeHessian(weight * objectiveScale, weights);
        double[] source = tape.hessian().value;
        for (int k = 0; k < hessianSource.length; k++) hessian.value[k] = source[hessianSource[k]];
    }

    @Override
    public Entries hessian() {
        return hessian;
    }

    @Override
    public SolveException undefined() {
        return tape.undefined();
    }
}
