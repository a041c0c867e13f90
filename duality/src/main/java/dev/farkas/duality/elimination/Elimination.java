package dev.farkas.duality.elimination;

import dev.farkas.duality.EliminationOptions;
import dev.farkas.duality.EliminationOptions.Order;
import dev.farkas.duality.EliminationOptions.Redundancy;
import dev.farkas.number.Rational;
import dev.farkas.solve.Run;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * A system from which variables are eliminated one by one: by substitution while there are equations, and then by
 * adding each lower bound on the variable to each upper bound. It remembers each variable's bounds, so that a solution
 * of what is left can be extended backwards.
 */
final class Elimination {
    private static final int MOST_ROWS_TRACED = 50;

    /** The constraints that had a variable when it went. */
    private record Stage(int variable, List<Constraint> bounds) {}

    private final List<String> names;
    private final Run run;
    private final Redundancy redundancy;
    private final Allowance allowance;
    private final RedundantRows redundant;
    private final List<Stage> stages = new ArrayList<>();
    private final BitSet combined = new BitSet();
    private List<Constraint> constraints;

    Elimination(List<Constraint> constraints, List<String> names, Redundancy redundancy, Allowance allowance, Run run) {
        this.names = names;
        this.run = run;
        this.redundancy = redundancy;
        this.allowance = allowance;
        this.constraints = withoutTruisms(constraints);
        redundant = new RedundantRows(names, run.budget());
        trace("the system");
    }

    List<Constraint> constraints() {
        return constraints;
    }

    Optional<Constraint> contradiction() {
        return constraints.stream().filter(Constraint::isContradiction).findFirst();
    }

    /** Eliminates some variables, or stops at a contradiction. */
    void eliminate(BitSet variables) {
        BitSet left = (BitSet) variables.clone();
        while (contradiction().isEmpty() && substituteOne(left)) run.count("substitutions", 1);
        for (int k = 0; k < constraints.size(); k++) constraints.get(k).startHistory(k);
        while (contradiction().isEmpty() && !left.isEmpty()) {
            int variable = choose(left);
            left.clear(variable);
            combine(variable);
        }
    }

    private boolean substituteOne(BitSet left) {
        for (Constraint equation : constraints) {
            BitSet candidates = new BitSet();
            if (equation.isEquation) {
                left.stream().filter(j -> equation.sign(j) != 0).forEach(candidates::set);
            }
            if (candidates.isEmpty()) continue;
            int variable = choose(candidates);
            left.clear(variable);
            substitute(variable, equation);
            return true;
        }
        return false;
    }

    private void substitute(int variable, Constraint equation) {
        run.budget().startIteration();
        List<Constraint> next = new ArrayList<>();
        for (Constraint constraint : constraints) {
            if (constraint == equation) continue;
            next.add(constraint.sign(variable) == 0 ? constraint : constraint.without(variable, equation));
            if (constraint.sign(variable) == 0) continue;
            allowance.admit(next.get(next.size() - 1), next.size());
            allowance.release(constraint);
        }
        stages.add(new Stage(variable, List.of(equation)));
        constraints = withoutTruisms(next);
        trace(run.budget().iterations() + ". " + names.get(variable) + " is substituted from " + equation.text(names));
    }

    private void combine(int variable) {
        run.budget().startIteration();
        combined.set(variable);
        List<Constraint> lower = withSign(variable, 1);
        List<Constraint> upper = withSign(variable, -1);
        List<Constraint> others = withSign(variable, 0);
        List<Constraint> made = new ArrayList<>();
        for (Constraint below : lower) {
            run.budget().checkpoint(20L * upper.size());
            for (Constraint above : upper) {
                if (redundancy == Redundancy.CHERNIKOV && RedundantRows.hasTooLongAHistory(below, above, combined)) {
                    continue;
                }
                made.add(below.without(variable, above));
                allowance.admit(made.get(made.size() - 1), others.size() + made.size());
            }
        }
        stages.add(new Stage(variable, concatenated(lower, upper)));
        constraints = withoutRedundant(others, made);
        Set<Constraint> kept = new HashSet<>(constraints);
        made.stream().filter(row -> !kept.contains(row)).forEach(allowance::release);
        run.count("rows_made", made.size());
        run.report("eliminating, with " + constraints.size() + " rows", Double.NaN, Double.NaN);
        trace(run.budget().iterations() + ". " + names.get(variable) + " is eliminated, with " + lower.size()
                + " lower and " + upper.size() + " upper bounds");
    }

    private List<Constraint> withoutRedundant(List<Constraint> old, List<Constraint> made) {
        List<Constraint> all = withoutTruisms(concatenated(old, made));
        if (all.stream().anyMatch(Constraint::isContradiction)) return all;
        return switch (redundancy) {
            case NONE -> all;
            case CHERNIKOV -> withoutTruisms(redundant.withMinimalHistories(old, made));
            case LP -> redundant.irredundant(all);
        };
    }

    private int choose(BitSet candidates) {
        Order order = run.configuration().get(EliminationOptions.ORDER);
        if (order != Order.LEAST_GROWTH) {
            return order == Order.FIRST_TO_LAST ? candidates.nextSetBit(0) : candidates.length() - 1;
        }
        long[][] counts = new long[names.size()][3];
        for (Constraint constraint : constraints) candidates.stream().forEach(j -> counts[j][constraint.sign(j) + 1]++);
        run.budget().checkpoint((long) constraints.size() * candidates.cardinality());
        return candidates.stream()
                .boxed()
                .min(Comparator.comparingLong(j -> counts[j][0] * counts[j][2] - counts[j][0] - counts[j][2]))
                .orElseThrow();
    }

    /**
     * Fills in the eliminated variables, each as near to zero as its bounds allow.
     *
     * @param point a solution of what is left, with zeros for the rest
     * @param homogeneous whether it is a direction, for which the sides count as zero
     */
    void extend(Rational[] point, boolean homogeneous) {
        for (int s = stages.size() - 1; s >= 0; s--) {
            int variable = stages.get(s).variable;
            for (Constraint bound : stages.get(s).bounds) {
                Rational limit = bound.solvedFor(variable, point, homogeneous);
                if (bound.isEquation || limit.compareTo(point[variable]) == bound.sign(variable)) {
                    point[variable] = limit;
                }
                run.budget().checkpoint(10L * point.length);
            }
        }
    }

    /** Returns a point of zeros. */
    Rational[] origin() {
        Rational[] point = new Rational[names.size()];
        Arrays.fill(point, Rational.ZERO);
        return point;
    }

    private List<Constraint> withSign(int variable, int sign) {
        return constraints.stream().filter(row -> row.sign(variable) == sign).toList();
    }

    private static List<Constraint> concatenated(List<Constraint> first, List<Constraint> second) {
        List<Constraint> both = new ArrayList<>(first);
        both.addAll(second);
        return both;
    }

    private static List<Constraint> withoutTruisms(List<Constraint> constraints) {
        return constraints.stream()
                .filter(row -> row.leading() >= 0 || row.isContradiction())
                .toList();
    }

    private void trace(String heading) {
        if (!run.isTracing()) return;
        int hidden = constraints.size() - MOST_ROWS_TRACED;
        run.trace(heading + ": " + constraints.size() + (constraints.size() == 1 ? " row" : " rows")
                + constraints.stream()
                        .limit(MOST_ROWS_TRACED)
                        .map(row -> "\n    " + row.text(names))
                        .collect(Collectors.joining())
                + (hidden > 0 ? "\n    ... and " + hidden + " more" : ""));
    }
}
