package dev.farkas.nlp;

import dev.farkas.problem.Fault;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/**
 * The first-order conditions at one point. Signs are those of a minimisation: with L = f - y·c, a positive multiplier
 * belongs to a lower side, and the gradient of L gives the multipliers of the variables' bounds.
 */
final class FirstOrder {
    /** A condition may be off by this, plus {@link #RELATIVE} of the size of its terms. */
    private static final double ABSOLUTE = 1e-6;

    private static final double RELATIVE = 1e-9;

    /** Huge multipliers that cancel must not buy more tolerance than this share of 1 + the objective's own terms. */
    private static final double MOST_DUAL = 1e-4;

    /** The share of a sum's size that is put down to rounding when the gap is added up. */
    private static final double ROUNDING = 1e-13;

    final Calculus calculus;

    /** The weight of each function's node in the Lagrangian. */
    final Map<Integer, Double> lagrangian = new TreeMap<>();

    /** The variables' bounds, and then the rows. */
    final List<Side> sides = new ArrayList<>();

    private final NonlinearProgram program;

    /** A node between bounds, its multiplier, and the sizes of the terms that made each of the two. */
    record Side(int node, double lower, double value, double upper, double size, double multiplier, double weight) {
        double violation() {
            return Math.max(0, Math.max(lower - value, value - upper));
        }

        /** How far it is inside the side that the multiplier points to. */
        double slack() {
            return multiplier == 0 ? 0 : multiplier > 0 ? value - lower : upper - value;
        }

        double tolerance() {
            return ABSOLUTE + RELATIVE * size;
        }

        boolean hasNoMultiplier() {
            return Math.abs(multiplier) <= ABSOLUTE + RELATIVE * weight;
        }
    }

    /** Takes the duals in the user's sense; or, where the objective has the weight 0, as Farkas multipliers. */
    FirstOrder(NonlinearProgram program, double[] point, double[] duals, double objectiveWeight) {
        this.program = program;
        TermGraph graph = program.graph();
        calculus = new Calculus(program, point);
        int sign = objectiveWeight == 0 ? 1 : program.sense().sign();
        lagrangian.put(graph.objective(), sign * objectiveWeight);
        double[] own = calculus.adjoints(lagrangian, true);
        List<Side> rows = new ArrayList<>();
        for (int i = 0; i < duals.length; i++) {
            Side row = side(
                    graph.row(i), program.rowLower().get(i), program.rowUpper().get(i), sign * duals[i], 0);
            rows.add(row);
            // Nothing may lean on a multiplier of the wrong sign, however small.
            if (Double.isFinite(row.slack())) lagrangian.merge(row.node, -row.multiplier, Double::sum);
        }
        double[] gradient = calculus.adjoints(lagrangian, false);
        double[] sizes = calculus.adjoints(lagrangian, true);
        for (int j = 0; j < point.length; j++) {
            double weight = Math.min(sizes[j], MOST_DUAL / RELATIVE * (1 + own[j]));
            sides.add(side(j, program.lower().get(j), program.upper().get(j), gradient[j], weight));
        }
        sides.addAll(rows);
    }

    private Side side(int node, double lower, double upper, double multiplier, double weight) {
        return new Side(node, lower, calculus.value(node), upper, calculus.size(node), multiplier, weight);
    }

    double objective() {
        return calculus.value(program.graph().objective());
    }

    double reducedCost(int variable) {
        return sides.get(variable).multiplier;
    }

    /** Returns the first fault of the point among the first so many sides. */
    Optional<Fault> infeasibility(int count) {
        for (int k = 0; k < count; k++) {
            Side side = sides.get(k);
            if (!Double.isFinite(side.value)) return fault("the function is undefined", k, Double.NaN);
            if (side.violation() > side.tolerance()) return fault("feasibility fails", k, side.violation());
        }
        return Optional.empty();
    }

    /** Returns the first multiplier that is not negligible and has no tight side to belong to. */
    Optional<Fault> imbalance() {
        for (int k = 0; k < sides.size(); k++) {
            Side side = sides.get(k);
            double size = Math.abs(side.multiplier);
            if (!Double.isFinite(size)) return fault("a derivative is undefined", k, Double.NaN);
            if (side.hasNoMultiplier() || side.slack() <= side.tolerance() || size * side.slack() <= ABSOLUTE) continue;
            if (k < program.variableCount()) return fault("stationarity fails", k, size);
            if (Double.isInfinite(side.slack())) return fault("a dual has the wrong sign", k, size);
            return fault("complementarity fails", k, size * side.slack());
        }
        return Optional.empty();
    }

    /**
     * Returns how far the objective may be from the least value of a convex Lagrangian. A negligible reduced cost is
     * not multiplied by a far-away bound, but by the size of its variable.
     */
    double gap() {
        double gap = 0;
        for (int k = 0; k < sides.size(); k++) {
            Side side = sides.get(k);
            double reach = Math.max(0, Math.abs(side.slack()) - ROUNDING * side.size);
            if (k < program.variableCount() && side.hasNoMultiplier()) reach = Math.min(reach, side.size);
            if (Double.isFinite(reach)) gap += Math.max(0, Math.abs(side.multiplier) - ROUNDING * side.weight) * reach;
        }
        return gap;
    }

    /** Returns, to first order, how much better the objective is for the violations that the tolerance lets pass. */
    double windfall() {
        double gain = 0;
        for (Side side : sides) {
            gain += Math.abs(side.multiplier) * Math.max(0, -side.slack() - ROUNDING * side.size);
        }
        return gain;
    }

    KktResiduals residuals() {
        double stationarity = 0;
        double feasibility = 0;
        double signs = 0;
        double complementarity = 0;
        for (int k = 0; k < sides.size(); k++) {
            Side side = sides.get(k);
            double size = Math.abs(side.multiplier);
            feasibility = Math.max(feasibility, side.violation());
            if (k < program.variableCount() && !(Math.abs(side.slack()) < 1)) {
                stationarity = Math.max(stationarity, size);
            } else if (Double.isInfinite(side.slack())) {
                signs = Math.max(signs, size);
            } else {
                complementarity = Math.max(complementarity, size * Math.abs(side.slack()));
            }
        }
        return new KktResiduals(stationarity, feasibility, signs, complementarity);
    }

    Optional<Fault> fault(String condition, int side, double amount) {
        int n = program.variableCount();
        String where = side < n
                ? "variable '" + program.variableNames().get(side)
                : "row '" + program.rowNames().get(side - n);
        return Optional.of(new Fault(condition, where + "'", amount));
    }
}
