package dev.farkas.duality.sensitivity;

import dev.farkas.duality.program.Items;
import dev.farkas.duality.program.Solves;
import dev.farkas.linear.BulkBuilder;
import dev.farkas.linear.LinearCertificate;
import dev.farkas.linear.LinearProgram;
import dev.farkas.linear.Sense;
import dev.farkas.linear.SparseMatrix;
import dev.farkas.number.Rational;
import dev.farkas.number.RealVector;
import dev.farkas.simplex.Basis;
import dev.farkas.simplex.Basis.Status;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Whether an optimum is the only one. A reduced cost of zero does not settle that, since degeneracy can block its edge.
 * So whatever has a price is held where it is, which leaves just the optimal face, and the other nonbasic variables and
 * rows are pushed as far from their bounds as that allows.
 */
public final class Uniqueness {
    /** In doubles, points that differ by no more than this, relative to their size, are the same. */
    private static final double SAME = 1e-7;

    private final @Nullable RealVector otherOptimum;
    private final @Nullable RealVector ray;

    private Uniqueness(@Nullable RealVector otherOptimum, @Nullable RealVector ray) {
        this.otherOptimum = otherOptimum;
        this.ray = ray;
    }

    static Uniqueness of(LinearProgram program, Basis basis, SolvedBasis solved, Solves solves) {
        Items items = solved.items;
        BulkBuilder face = program.toBuilder().setSense(Sense.MAXIMIZE).setConstant(0);
        int[] away = new int[items.count()];
        List<int[]> pushes = new ArrayList<>(List.of(away));
        boolean hasTie = false;
        for (int item = 0; item < items.count(); item++) {
            Status status = solved.vectors.status(item);
            int side = status == Status.AT_UPPER ? 1 : -1;
            if (status == Status.BASIC || items.isFixed(item)) continue;
            if (status != Status.FREE && solved.reducedCosts.get(item) != 0) {
                items.setBound(face, item, -side, items.bound(item, side));
                continue;
            }
            hasTie = true;
            if (status != Status.FREE) away[item] = -side;
            // A free variable has no one way to be pushed, so each way is tried by itself.
            for (int way = -1; way <= 1 && status == Status.FREE; way += 2) {
                pushes.add(new int[items.count()]);
                pushes.get(pushes.size() - 1)[item] = way;
            }
        }
        for (int[] push : hasTie ? pushes : List.<int[]>of()) {
            LinearCertificate found = solves.solve(pushed(program, face, push), own -> own.withStart(basis))
                    .certificate()
                    .orElseThrow();
            if (found instanceof LinearCertificate.Unbounded unbounded) return new Uniqueness(null, unbounded.ray());
            if (found instanceof LinearCertificate.Optimal optimal
                    && differs(optimal.point(), solved, solves.isExact())) {
                return new Uniqueness(optimal.point(), null);
            }
        }
        return new Uniqueness(null, null);
    }

    /** Gives the face the objective that adds up some variables and row activities, each with a sign. */
    private static LinearProgram pushed(LinearProgram program, BulkBuilder face, int[] push) {
        SparseMatrix matrix = program.matrix();
        for (int j = 0; j < program.variableCount(); j++) {
            Rational cost = Rational.of(push[j]);
            for (int k = matrix.start(j); k < matrix.end(j); k++) {
                int sign = push[program.variableCount() + matrix.row(k)];
                if (sign != 0) cost = cost.add(matrix.values().exact(k).multiply(Rational.of(sign)));
            }
            face.setCost(j, cost);
        }
        return face.build();
    }

    private static boolean differs(RealVector point, SolvedBasis solved, boolean exact) {
        for (int j = 0; j < point.size(); j++) {
            double difference = Math.abs(point.get(j) - solved.point.get(j));
            if (exact
                    ? !point.exact(j).equals(solved.point.exact(j))
                    : difference > SAME * (1 + Math.abs(point.get(j)))) {
                return true;
            }
        }
        return false;
    }

    /** Tells whether there is no other optimal point. */
    public boolean isUnique() {
        return otherOptimum == null && ray == null;
    }

    /** Returns another optimal basic solution, unless the optimum is unique or there is a {@link #ray} to show. */
    public Optional<RealVector> otherOptimum() {
        return Optional.ofNullable(otherOptimum);
    }

    /** Returns a direction in which the optimum can move for ever and stay optimal. */
    public Optional<RealVector> ray() {
        return Optional.ofNullable(ray);
    }
}
