package dev.farkas.integer.gomory;

import dev.farkas.number.Rational;
import dev.farkas.solve.Budget;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Finds the vertex that minimises the first goal, among those the second, and so on. At that vertex each live column is
 * lexicographically positive: its first entry that is not zero, in the order of the goals, is positive. The goals take
 * in every variable, so there are no ties, each dual pivot raises the vertex strictly, and nothing can cycle.
 */
final class LexicographicSimplex {
    /** How the first solve has ended. */
    enum Outcome {
        OPTIMAL,
        INFEASIBLE,
        UNBOUNDED
    }

    private final Tableau tableau;
    private final Budget budget;
    private final List<Goal> goals;

    LexicographicSimplex(Tableau tableau, List<Goal> goals, Budget budget) {
        this.tableau = tableau;
        this.goals = new ArrayList<>(goals);
        this.budget = budget;
    }

    List<Goal> goals() {
        return goals;
    }

    /** Returns the place of the first goal that a column changes. */
    int leadingGoal(int column) {
        int place = 0;
        while (goals.get(place).signum(column) == 0) place++;
        return place;
    }

    /**
     * Solves from any vertex of the inequalities, feasible or not. If a free variable has no least value where the
     * goals before it are met, some slacks, which always have one, become goals ahead of it.
     */
    Outcome solve() {
        BitSet open = new BitSet();
        boolean dualFeasible = true;
        for (int j = 0; j < tableau.width(); j++) {
            open.set(j);
            dualFeasible &= !tableau.isLive(j) || goals.get(leadingGoal(j)).signum(j) > 0;
        }
        if (!dualSimplex(dualFeasible ? goals : slacks(open))) return Outcome.INFEASIBLE;
        for (int place = 0; place < goals.size() && !open.isEmpty(); place++) {
            Goal goal = goals.get(place);
            if (!primalSimplex(goal, open)) {
                if (goal.form().kind == Form.Kind.OBJECTIVE) return Outcome.UNBOUNDED;
                goals.addAll(place, slacks(open));
                break;
            }
            for (int j = 0; j < tableau.width(); j++) {
                if (goal.signum(j) != 0) open.clear(j);
            }
        }
        return Outcome.OPTIMAL;
    }

    /** Solves again after a limit or a cut was added, and tells whether any point is left. */
    boolean resolve() {
        return dualSimplex(goals);
    }

    private List<Goal> slacks(BitSet columns) {
        return columns.stream()
                .filter(tableau::isLive)
                .mapToObj(tableau::column)
                .map(tight -> new Goal(tight.form(), tight.sign()))
                .toList();
    }

    private boolean dualSimplex(List<Goal> order) {
        for (Inequality violated = mostViolated(); violated != null; violated = mostViolated()) {
            int column = leastRatio(violated, order);
            if (column < 0) return false;
            budget.startIteration();
            tableau.pivot(violated, column);
        }
        return true;
    }

    /** Any violated inequality would do. The farthest in the space of the columns saves pivots. */
    private @Nullable Inequality mostViolated() {
        Inequality chosen = null;
        double farthest = 0;
        for (Form form : tableau.forms()) {
            Rational value = form.value();
            boolean below = form.lower != null && value.compareTo(form.lower) < 0;
            boolean above = form.upper != null && value.compareTo(form.upper) > 0;
            Inequality violated = below || above ? form.side(below ? 1 : -1) : null;
            if (violated == null) continue;
            double distance = -violated.slack().doubleValue() / form.row.length();
            if (chosen == null || distance > farthest) {
                chosen = violated;
                farthest = distance;
            }
        }
        return chosen;
    }

    /** Returns the column that mends an inequality at the lexicographically least cost, or -1 if none does. */
    private int leastRatio(Inequality violated, List<Goal> order) {
        FractionRow row = violated.form().row;
        int best = -1;
        for (int j = 0; j < tableau.width(); j++) {
            if (row.signum(j) != violated.sign() || !tableau.isLive(j)) continue;
            int comparison = best < 0 ? -1 : 0;
            for (int place = 0; comparison == 0; place++) {
                Goal goal = order.get(place);
                comparison = violated.sign() * goal.sign() * goal.form().row.compareRatios(j, best, row);
            }
            if (comparison < 0) best = j;
        }
        return best;
    }

    /** Minimises a goal by the open columns alone, with Bland's rule after a pivot that gains nothing. */
    private boolean primalSimplex(Goal goal, BitSet open) {
        boolean stalled = false;
        while (true) {
            int column = improvingColumn(goal, open, stalled);
            if (column < 0) return true;
            Inequality blocking = firstBlocking(column);
            if (blocking == null) return false;
            stalled = blocking.slack().isZero();
            budget.startIteration();
            tableau.pivot(blocking, column);
        }
    }

    private int improvingColumn(Goal goal, BitSet open, boolean bland) {
        int best = -1;
        for (int j = open.nextSetBit(0); j >= 0; j = open.nextSetBit(j + 1)) {
            if (goal.signum(j) >= 0 || !tableau.isLive(j)) continue;
            if (best < 0) best = j;
            boolean better = bland
                    ? tableau.column(j).form().precedes(tableau.column(best).form())
                    : goal.entry(j).compareTo(goal.entry(best)) < 0;
            if (better) best = j;
        }
        return best;
    }

    /** The forms stand in the order of {@link Form#precedes}, so a tie goes the way that Bland's rule needs. */
    private @Nullable Inequality firstBlocking(int column) {
        Inequality first = null;
        Rational shortest = Rational.ZERO;
        for (Form form : tableau.forms()) {
            Inequality ahead = form.row.signum(column) == 0 ? null : form.side(-form.row.signum(column));
            if (ahead == null) continue;
            Rational step = ahead.slack().divide(form.row.get(column).abs());
            if (first == null || step.compareTo(shortest) < 0) {
                first = ahead;
                shortest = step;
            }
        }
        return first;
    }
}
