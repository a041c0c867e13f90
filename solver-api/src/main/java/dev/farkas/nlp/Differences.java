package dev.farkas.nlp;

import dev.farkas.problem.Fault;
import java.util.ArrayList;
import java.util.List;

/** Central differences: the derivatives of a function that gives none, and the check of one that does. */
public final class Differences {
    /** About the cube root of the machine's precision, which balances rounding against truncation. */
    private static final double FIRST_STEP = 6e-6;

    /** Longer, as the gradient that is differenced may itself be a difference. */
    private static final double SECOND_STEP = 1e-4;

    private static final double AGREEMENT = 1e-4;

    private Differences() {}

    /** Returns each derivative that a function gives at a point and that differences do not bear out. */
    public static List<Fault> check(UserFunction function, double... point) {
        int n = point.length;
        List<Fault> faults = new ArrayList<>();
        double[] given = new double[n];
        double[] estimate = new double[n];
        function.gradient(point.clone(), given);
        gradient(function, point, estimate);
        for (int j = 0; j < n; j++) compare(given[j], estimate[j], "the gradient", "entry " + j, faults);
        double[][] givenHessian = new double[n][n];
        double[][] estimatedHessian = new double[n][n];
        function.hessian(point.clone(), givenHessian);
        hessian(function, point, estimatedHessian);
        for (int i = 0; i < n; i++) {
            for (int j = 0; j < n; j++) {
                compare(givenHessian[i][j], estimatedHessian[i][j], "the Hessian", "entry " + i + ", " + j, faults);
            }
        }
        return faults;
    }

    private static void compare(double given, double estimate, String what, String where, List<Fault> faults) {
        double error = Math.abs(given - estimate);
        if (error <= AGREEMENT * Math.max(1, Math.abs(estimate))) return;
        faults.add(new Fault(what + " disagrees with differences", where, error));
    }

    static void gradient(UserFunction function, double[] x, double[] gradient) {
        for (int j = 0; j < x.length; j++) {
            double step = FIRST_STEP * Math.max(1, Math.abs(x[j]));
            gradient[j] = (function.value(moved(x, j, step)) - function.value(moved(x, j, -step))) / (2 * step);
        }
    }

    static void hessian(UserFunction function, double[] x, double[][] hessian) {
        double[] ahead = new double[x.length];
        double[] behind = new double[x.length];
        for (int j = 0; j < x.length; j++) {
            double step = SECOND_STEP * Math.max(1, Math.abs(x[j]));
            function.gradient(moved(x, j, step), ahead);
            function.gradient(moved(x, j, -step), behind);
            for (int i = 0; i <= j; i++) {
                hessian[i][j] = (ahead[i] - behind[i]) / (2 * step);
                hessian[j][i] = hessian[i][j];
            }
        }
    }

    private static double[] moved(double[] x, int j, double step) {
        double[] moved = x.clone();
        moved[j] += step;
        return moved;
    }
}
