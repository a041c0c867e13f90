package dev.farkas.linear;

import dev.farkas.number.RealVector;
import dev.farkas.problem.Certificate;
import dev.farkas.problem.Status;
import java.util.NoSuchElementException;
import java.util.Optional;

/** Evidence about a {@link LinearProgram}. Points and rays go by variable, duals and multipliers by row. */
public sealed interface LinearCertificate extends Certificate {
    /** Tells whether every number in it was given as a fraction. */
    boolean isExact();

    /** Returns the value of each variable, if this has a point. */
    default Optional<RealVector> values() {
        if (this instanceof Optimal optimal) return Optional.of(optimal.point);
        if (this instanceof IntegerOptimal optimal) return Optional.of(optimal.point);
        if (this instanceof Unbounded unbounded) return Optional.of(unbounded.point);
        return this instanceof Feasible feasible ? Optional.of(feasible.point) : Optional.empty();
    }

    /**
     * Returns the value of a variable. It goes by its place, so it must be one of the program's own.
     *
     * @throws NoSuchElementException if this has no point
     */
    default double value(Variable variable) {
        return values().orElseThrow(() -> new NoSuchElementException("a program that is " + claim() + " has no point"))
                .get(variable.index());
    }

    /**
     * Returns the dual of a row.
     *
     * @throws NoSuchElementException unless this is the optimum of a program with no integer variables
     */
    default double dual(Row row) {
        if (this instanceof Optimal optimal) return optimal.duals.get(row.index());
        throw new NoSuchElementException("only the optimum of a program with no integer variables has duals");
    }

    /**
     * A feasible point and feasible duals with no gap.
     *
     * @param point the optimal point
     * @param duals the rate of change of the objective, in the program's own sense, per unit of each row's side
     */
    record Optimal(RealVector point, RealVector duals) implements LinearCertificate {
        @Override
        public Status claim() {
            return Status.OPTIMAL;
        }

        @Override
        public boolean isExact() {
            return point.isExact() && duals.isExact();
        }
    }

    /**
     * Farkas multipliers y. The rows add up to {@code (y·A) x ≥ β}, which no x within its bounds can meet.
     *
     * @param multipliers a positive one takes its row's lower side, and a negative one the upper side
     */
    record Infeasible(RealVector multipliers) implements LinearCertificate {
        @Override
        public Status claim() {
            return Status.INFEASIBLE;
        }

        @Override
        public boolean isExact() {
            return multipliers.isExact();
        }
    }

    /**
     * A variable or row whose lower bound is above its upper bound.
     *
     * @param isRow whether the index is that of a row
     * @param index the variable or row
     */
    record CrossedBounds(boolean isRow, int index) implements LinearCertificate {
        @Override
        public Status claim() {
            return Status.INFEASIBLE;
        }

        @Override
        public boolean isExact() {
            return true;
        }
    }

    /**
     * A feasible point and a direction in which it improves for ever.
     *
     * @param point the feasible point
     * @param ray the direction
     */
    record Unbounded(RealVector point, RealVector ray) implements LinearCertificate {
        @Override
        public Status claim() {
            return Status.UNBOUNDED;
        }

        @Override
        public boolean isExact() {
            return point.isExact() && ray.isExact();
        }
    }

    /**
     * A feasible point and no verdict, from a solve that was stopped.
     *
     * @param point the feasible point
     */
    record Feasible(RealVector point) implements LinearCertificate {
        @Override
        public Status claim() {
            return Status.LIMIT;
        }

        @Override
        public boolean isExact() {
            return point.isExact();
        }
    }

    /**
     * A feasible point of an integer program, which a search has found to be the best. Only the point can be checked.
     *
     * @param point the best point
     */
    record IntegerOptimal(RealVector point) implements LinearCertificate {
        @Override
        public Status claim() {
            return Status.OPTIMAL;
        }

        @Override
        public boolean isExact() {
            return point.isExact();
        }
    }

    /** The word of a search that an integer program has no feasible point. There is nothing in it to check. */
    record IntegerInfeasible() implements LinearCertificate {
        @Override
        public Status claim() {
            return Status.INFEASIBLE;
        }

        @Override
        public boolean isExact() {
            return true;
        }
    }
}
