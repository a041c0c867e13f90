package dev.farkas.integer.search;

import dev.farkas.integer.IntegerOptions;
import dev.farkas.integer.model.Numbers;
import dev.farkas.integer.oversight.Supervised;
import dev.farkas.integer.part.Candidate;
import dev.farkas.integer.part.Constraint;
import dev.farkas.integer.part.LazyConstraints;
import dev.farkas.integer.part.Terms;
import dev.farkas.linear.LinearProgram;
import dev.farkas.number.RealVector;
import dev.farkas.solve.Budget;
import dev.farkas.solve.Run;
import java.util.List;

/** Puts points to the user's lazy constraints. Only an empty answer passes one. */
final class LazyCheck {
    private record Shown(
            @Override LinearProgram program,
            RealVector values,
            @Override Budget budget) implements Candidate {
        @Override
        public double value(int variable) {
            return values.get(variable);
        }

        @Override
        public double[] point() {
            return values.toArray();
        }

        @Override
        public boolean violates(Constraint constraint) {
            Terms terms = constraint.terms();
            double activity = 0;
            for (int k = 0; k < terms.size(); k++) activity += terms.value(k) * value(terms.index(k));
            return Math.max(constraint.lower() - activity, activity - constraint.upper()) > Numbers.FEASIBILITY;
        }
    }

    private final LinearProgram program;
    private final Budget budget;
    private final Supervised<LazyConstraints> lazy;

    LazyCheck(LinearProgram program, Run run) {
        this.program = program;
        budget = run.budget();
        lazy = Supervised.of("the lazy constraints", IntegerOptions.LAZY_CONSTRAINTS, run);
    }

    boolean isNeeded() {
        return !(lazy.part instanceof NoLazyConstraints);
    }

    /** Returns constraints that cut a point off; none if it is feasible. */
    List<Constraint> violatedBy(RealVector point) {
        Candidate candidate = new Shown(program, point, budget);
        List<Constraint> found = lazy.get(part -> List.copyOf(part.violatedBy(candidate)));
        found.forEach(constraint -> lazy.vet(constraint, point.size()));
        List<Constraint> violated = found.stream().filter(candidate::violates).toList();
        if (violated.isEmpty() && !found.isEmpty()) {
            throw lazy.blame("refused a point with constraints that it meets within " + Numbers.FEASIBILITY
                    + "; return only those for which violates() is true");
        }
        return violated;
    }
}
