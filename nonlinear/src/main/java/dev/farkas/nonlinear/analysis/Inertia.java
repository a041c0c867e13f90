package dev.farkas.nonlinear.analysis;

import dev.farkas.nonlinear.Definiteness;
import dev.farkas.nonlinear.algebra.Entries;
import dev.farkas.nonlinear.algebra.SaddleSystem;
import dev.farkas.nonlinear.algebra.Vectors;
import dev.farkas.solve.Budget;
import java.util.List;
import java.util.Map;

/** Classifies a sparse symmetric matrix on a null space, by the signs of the pivots of shifted copies. */
public final class Inertia {
    /** An eigenvalue below this share of the largest entry counts as zero. */
    private static final double FLAT = 1e-8;
    /** The δ that lets the normals be dependent. */
    private static final double GIVE = 1e-13;

    private Inertia() {}

    /** Classifies a multiple of a matrix, given by one triangle, along the directions that no normal sees. */
    public static Definiteness of(
            int size, Entries matrix, int sign, List<Map<Integer, Double>> normals, Budget budget) {
        Entries.Builder rows = new Entries.Builder();
        for (int i = 0; i < normals.size(); i++) {
            double length =
                    normals.get(i).values().stream().mapToDouble(Math::abs).sum();
            for (Map.Entry<Integer, Double> slope : normals.get(i).entrySet()) {
                rows.add(i, slope.getKey(), slope.getValue() / length);
            }
        }
        Entries scaled = matrix.copy();
        SaddleSystem system = new SaddleSystem(size, normals.size(), scaled, rows.build(), budget);
        double unit = Math.max(Double.MIN_NORMAL, Vectors.largest(matrix.value));
        boolean[] definite = new boolean[2];
        boolean[] semidefinite = new boolean[2];
        for (int way = 0; way < 2; way++) {
            for (int k = 0; k < scaled.size(); k++) {
                scaled.value[k] = (way == 0 ? sign : -sign) * matrix.value[k] / unit;
            }
            definite[way] = system.factorise(new double[size], -FLAT, GIVE);
            semidefinite[way] = system.factorise(new double[size], FLAT, GIVE);
        }
        if (definite[0]) return definite[1] ? Definiteness.NO_DIRECTION : Definiteness.POSITIVE_DEFINITE;
        if (definite[1]) return Definiteness.NEGATIVE_DEFINITE;
        if (semidefinite[0]) return semidefinite[1] ? Definiteness.ZERO : Definiteness.POSITIVE_SEMIDEFINITE;
        return semidefinite[1] ? Definiteness.NEGATIVE_SEMIDEFINITE : Definiteness.INDEFINITE;
    }
}
