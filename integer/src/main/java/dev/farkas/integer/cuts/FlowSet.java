package dev.farkas.integer.cuts;

import dev.farkas.integer.model.IntList;
import dev.farkas.integer.model.Numbers;
import dev.farkas.integer.model.Ordering;
import dev.farkas.integer.model.TermSum;
import dev.farkas.integer.part.Constraint;
import dev.farkas.integer.part.Implications;
import dev.farkas.integer.part.Terms;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The set {@code Σ sign · flow ≤ demand}, with {@code 0 ≤ flow ≤ capacity · open} on each arc.
 *
 * <p>A cover is a set of arcs whose signed capacities exceed the demand. Each of its flows is replaced with its
 * capacity times {@code 1 − closed}, less a slack; any other flow is either replaced with its capacity times
 * {@code open} or kept. Rounding that knapsack gives the cut.
 */
final class FlowSet {
    private static final int MOST_DIVISORS = 6;
    private static final int ALWAYS = -1;

    /** The flow is {@code scale · (x − base)}; the arc is open if a literal holds, or {@link #ALWAYS}. */
    private record Arc(
            int sign,
            int variable,
            double scale,
            double base,
            double capacity,
            int literal,
            double flow,
            double open) {}

    private final Bounding bounds;
    private final List<Arc> arcs = new ArrayList<>();
    private final BitSet cover = new BitSet();
    private final TermSum cut;
    private double demand;
    private double cutSide;
    /** The size of all that has gone into the cut's side. */
    private double size;

    FlowSet(Bounding bounds) {
        this.bounds = bounds;
        cut = new TermSum(bounds.n);
    }

    /** Becomes one side of a row, and returns whether that has a continuous flow and a fractional switch. */
    boolean load(Constraint row, int sign) {
        Terms terms = row.terms();
        arcs.clear();
        demand = row.side(sign) + 1e-14 * Math.abs(row.side(sign));
        boolean continuous = false;
        for (int k = 0; k < terms.size(); k++) continuous |= !isBinary(terms.index(k));
        bounds.node.budget().checkpoint((continuous ? 30L : 2L) * terms.size());
        if (!continuous) return false;
        for (int k = 0; k < terms.size(); k++) {
            if (!addArc(terms.index(k), sign * terms.value(k))) return false;
        }
        return arcs.stream().anyMatch(arc -> Numbers.isFractional(arc.open));
    }

    private boolean isBinary(int j) {
        return bounds.isIntegral(j) && bounds.lower(j) == 0 && bounds.upper(j) == 1;
    }

    private boolean addArc(int j, double a) {
        boolean fromLower = bounds.lower(j) > -Numbers.HUGE;
        double base = fromLower ? bounds.lower(j) : bounds.upper(j);
        if (Math.abs(base) > Numbers.HUGE) return false;
        demand += 1e-14 * Math.abs(a * base) - a * base;
        double range = bounds.upper(j) - bounds.lower(j);
        if (range == 0) return true;
        int literal = isBinary(j) ? 2 * j : ALWAYS;
        Implications.VariableBound bound = fromLower && literal == ALWAYS ? bounds.variableBound(j, true) : null;
        if (bound != null && isBinary(bound.switchVariable())) {
            double whenOff = bound.constant() + Math.min(bound.slope(), 0);
            if ((whenOff - base) * Math.max(1, Math.abs(a)) <= 1e-11) {
                literal = 2 * bound.switchVariable() + (bound.slope() > 0 ? 0 : 1);
                range = Math.min(range, Math.max(whenOff + Math.abs(bound.slope()) - base, 0));
            }
        }
        double scale = fromLower ? Math.abs(a) : -Math.abs(a);
        double open = literal == ALWAYS ? 1 : Math.abs((literal & 1) - bounds.value(literal >> 1));
        double flow = scale * (bounds.value(j) - base);
        arcs.add(new Arc(a * scale > 0 ? 1 : -1, j, scale, base, Math.abs(a) * range, literal, flow, open));
        return true;
    }

    @Nullable
    Constraint separate() {
        double excess = findCover();
        if (!(excess > 1e-6)) return null;
        RoundingFunction best = null;
        double deepest = 1e-4;
        double[] divisors = arcs.stream()
                .filter(arc -> arc.open > Bounding.AT_BOUND && arc.capacity > excess && arc.capacity < Numbers.HUGE)
                .mapToDouble(arc -> -arc.capacity)
                .distinct()
                .sorted()
                .limit(MOST_DIVISORS)
                .toArray();
        for (double divisor : divisors) {
            RoundingFunction rounding = new RoundingFunction(-excess, -divisor);
            if (!rounding.isSafe()) continue;
            build(rounding);
            double violation = -cutSide;
            double squares = 0;
            for (int k = 0; k < cut.count(); k++) {
                double a = cut.get(cut.index(k));
                violation += a * bounds.value(cut.index(k));
                squares += a * a;
            }
            if (violation > deepest * Math.sqrt(squares) && squares > 0) {
                deepest = violation / Math.sqrt(squares);
                best = rounding;
            }
        }
        if (best == null) return null;
        build(best);
        return cut.toTerms().atMost(cutSide + 1e-14 * size + bounds.errorOf(cut));
    }

    /**
     * Starts from the decided arcs that are over half full, changes the cheapest others, and returns the cover's
     * excess.
     */
    private double findCover() {
        cover.clear();
        double excess = -demand;
        IntList undecided = new IntList();
        for (int k = 0; k < arcs.size(); k++) {
            Arc arc = arcs.get(k);
            if (arc.capacity > Numbers.HUGE) continue;
            boolean fractional = Numbers.isFractional(arc.open);
            if (fractional) undecided.add(k);
            if (fractional ? arc.sign < 0 : arc.flow > arc.capacity / 2) {
                cover.set(k);
                excess += arc.sign * arc.capacity;
            }
        }
        for (int k : Ordering.rising(undecided.toArray(), k -> price(arcs.get(k)))) {
            if (excess > 1e-6) break;
            cover.flip(k);
            excess += arcs.get(k).capacity;
        }
        return excess;
    }

    /** Returns what the violation loses, per unit of excess, if an inflow joins the cover or an outflow leaves it. */
    private static double price(Arc arc) {
        return (arc.sign > 0 ? 1 - arc.open : arc.open) / arc.capacity;
    }

    private void build(RoundingFunction rounding) {
        cut.clear();
        cutSide = rounding.side();
        size = Math.abs(cutSide) + Math.abs(demand);
        bounds.node.budget().charge(15L * arcs.size());
        for (int k = 0; k < arcs.size(); k++) {
            Arc arc = arcs.get(k);
            double signed = arc.sign * arc.capacity;
            double inflow = arc.sign > 0 ? 1 : 0; // only the slack of an inflow counts negatively, and so stays
            if (cover.get(k)) {
                double closed = rounding.of(-signed);
                cutSide -= closed;
                size += arc.capacity;
                add(arc, inflow, -closed - inflow * arc.capacity);
                continue;
            }
            double open = arc.capacity > Numbers.HUGE ? Double.NaN : rounding.of(signed) - inflow * arc.capacity;
            if (inflow * arc.flow + open * arc.open > (inflow - 1) * arc.flow) {
                add(arc, inflow, open);
            } else {
                add(arc, inflow - 1, 0);
            }
        }
    }

    private void add(Arc arc, double perFlow, double perOpen) {
        cut.add(arc.variable, perFlow * arc.scale);
        cutSide += perFlow * arc.scale * arc.base;
        size += Math.abs(perFlow * arc.scale * arc.base) + Math.abs(perOpen);
        if (arc.literal == ALWAYS || (arc.literal & 1) == 1) cutSide -= perOpen;
        if (arc.literal != ALWAYS) cut.add(arc.literal >> 1, (arc.literal & 1) == 0 ? perOpen : -perOpen);
    }
}
