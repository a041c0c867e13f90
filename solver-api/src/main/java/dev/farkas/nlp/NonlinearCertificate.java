package dev.farkas.nlp;

import dev.farkas.number.RealVector;
import dev.farkas.problem.Certificate;
import dev.farkas.problem.Status;
import java.util.NoSuchElementException;
import java.util.Optional;

/** Evidence about a {@link NonlinearProgram}. */
public sealed interface NonlinearCertificate extends Certificate {
    /** Returns the value of each variable, if this has a point. */
    default Optional<RealVector> values() {
        if (this instanceof Kkt kkt) return Optional.of(kkt.point);
        if (this instanceof Unbounded unbounded) return Optional.of(unbounded.point);
        return this instanceof Feasible feasible ? Optional.of(feasible.point) : Optional.empty();
    }

    /**
     * Returns the value of a variable. It goes by its place, so it must be one of the program's own.
     *
     * @throws NoSuchElementException if this has no point
     */
    default double value(NonlinearVariable variable) {
        return values().orElseThrow(() -> new NoSuchElementException("a program that is " + claim() + " has no point"))
                .get(variable.index());
    }

    /**
     * Returns the dual of a row.
     *
     * @throws NoSuchElementException unless this has multipliers
     */
    default double dual(NonlinearRow row) {
        if (this instanceof Kkt kkt) return kkt.duals.get(row.index());
        throw new NoSuchElementException("only a point that meets the first-order conditions has duals");
    }

    /**
     * A point with multipliers that meet the Karush-Kuhn-Tucker conditions.
     *
     * @param claim {@code STATIONARY}, {@code LOCALLY_OPTIMAL} or {@code OPTIMAL}; or {@code LOCALLY_INFEASIBLE}, for
     *     which the conditions are those of least weighted violation
     * @param duals the rate of change of the objective, in the program's own sense, per unit of each row's side; for
     *     {@code LOCALLY_INFEASIBLE} the weights, which are positive on a lower side
     */
    record Kkt(Status claim, RealVector point, RealVector duals) implements NonlinearCertificate {}

    /** A proof that no point meets the {@linkplain NonlinearProgram#linearConstraints linear constraints}. */
    record Infeasible(RealVector multipliers) implements NonlinearCertificate {
        @Override
        public Status claim() {
            return Status.INFEASIBLE;
        }
    }

    /** A variable or row whose lower bound is above its upper bound. */
    record CrossedBounds(boolean isRow, int index) implements NonlinearCertificate {
        @Override
        public Status claim() {
            return Status.INFEASIBLE;
        }
    }

    /**
     * A feasible point of a quadratic program, and a direction that keeps it feasible: one of its
     * {@linkplain NonlinearProgram#flatDirections flat rays}, or one along which the objective curves the better way.
     */
    record Unbounded(RealVector point, RealVector ray) implements NonlinearCertificate {
        @Override
        public Status claim() {
            return Status.UNBOUNDED;
        }
    }

    /** A feasible point and no verdict, from a solve that was stopped. */
    record Feasible(RealVector point) implements NonlinearCertificate {
        @Override
        public Status claim() {
            return Status.LIMIT;
        }
    }
}
