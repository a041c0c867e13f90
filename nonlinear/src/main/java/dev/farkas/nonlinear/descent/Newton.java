package dev.farkas.nonlinear.descent;

import dev.farkas.nonlinear.algebra.SaddleSystem;
import dev.farkas.nonlinear.algebra.Vectors;
import dev.farkas.solve.SolveException;
import java.util.Arrays;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/** Newton's direction. Unless it is to be plain, a multiple of the identity first makes the Hessian definite. */
final class Newton implements Compass {
    /** The stiffness that keeps a variable where it is. */
    private static final double RIGID = 1e40;

    private final Landscape landscape;
    private final boolean plain;

    Newton(Landscape landscape, boolean plain) {
        this.landscape = landscape;
        this.plain = plain;
    }

    @Override
    public double @Nullable [] direction(double[] gradient, BitSet held) {
        SaddleSystem system = landscape.curvature();
        if (system == null && plain) throw new SolveException("the Hessian is undefined, so there is no full step");
        if (system == null) return null;
        double[] diagonal = stiffness(held, gradient.length);
        double[] rightSide = Arrays.copyOf(Vectors.scaled(-1, gradient), system.size());
        if (plain) {
            system.factorise(diagonal, 0, 1);
            if (system.isSingular()) throw new SolveException("the Hessian is singular, so there is no full step");
        }
        double[] solution = plain ? system.solve(rightSide) : system.convexify(diagonal, 1, 1, rightSide);
        return solution == null ? null : Arrays.copyOf(solution, gradient.length);
    }

    @Override
    public double @Nullable [] escape(BitSet held, int size) {
        SaddleSystem system = plain ? null : landscape.curvature();
        return system == null ? null : system.negativeCurvature(stiffness(held, size), 1);
    }

    private static double[] stiffness(BitSet held, int size) {
        double[] diagonal = new double[size];
        held.stream().forEach(j -> diagonal[j] = RIGID);
        return diagonal;
    }

    @Override
    public int mostIterations() {
        return 5000;
    }
}
