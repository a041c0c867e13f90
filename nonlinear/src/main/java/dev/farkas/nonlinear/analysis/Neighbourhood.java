package dev.farkas.nonlinear.analysis;

import dev.farkas.nlp.NonlinearProgram;
import dev.farkas.nlp.Operator;
import dev.farkas.nlp.TermGraph;
import dev.farkas.nonlinear.algebra.Entries;
import dev.farkas.nonlinear.algebra.Vectors;
import dev.farkas.nonlinear.derivative.Tape;
import dev.farkas.plugin.UsageException;
import dev.farkas.solve.Budget;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/** A program to first order about one point, with the kinks that lie on the point smoothed by an {@link Epigraph}. */
public final class Neighbourhood {
    private static final double TIGHT = 1e-6;
    /** A function's subgradients come from the choices of branch at this many kinks; further kinks follow suit. */
    private static final int FREE_KINKS = 4;

    /** The smooth program. The variables and rows of the given one come first. */
    public final NonlinearProgram smooth;

    public final double[] point;
    public final Tape tape;
    /** The gradient of each row, and last that of the objective as a minimisation has it. */
    final List<TreeMap<Integer, Double>> gradients = new ArrayList<>();

    private final NonlinearProgram given;
    private final Epigraph epigraph;

    /** Takes a tape that was last evaluated at the point, and refuses a point at which a gradient is undefined. */
    public Neighbourhood(Tape own, Budget budget) {
        given = own.program;
        TermGraph graph = given.graph();
        epigraph = new Epigraph(own, node -> {
            double other = graph.term(node).operator() == Operator.ABS ? 0 : own.value(graph.operand(node, 1));
            return Math.abs(own.value(graph.operand(node, 0)) - other) <= TIGHT;
        });
        for (int i = 0; i < given.rowCount(); i++) {
            epigraph.builder
                    .row("r" + i, epigraph.term(graph.row(i)))
                    .between(given.rowLower().get(i), given.rowUpper().get(i));
        }
        epigraph.builder.objective(given.sense(), epigraph.term(graph.objective()));
        smooth = epigraph.build();
        point = smooth.start().toArray();
        tape = new Tape(smooth, budget);
        tape.evaluate(point);
        double[] objective = tape.differentiate();
        Entries jacobian = tape.jacobian;
        if (!Double.isFinite(Vectors.largest(objective) + Vectors.largest(jacobian.value))) {
            own.differentiate();
            throw new UsageException(String.valueOf(own.undefined().getMessage()));
        }
        for (int i = 0; i <= smooth.rowCount(); i++) gradients.add(new TreeMap<>());
        for (int k = 0; k < jacobian.size(); k++) {
            gradients.get(jacobian.row[k]).put(jacobian.column[k], jacobian.value[k]);
        }
        for (int j = 0; j < objective.length; j++) {
            gradients.get(smooth.rowCount()).put(j, objective[j]);
        }
        gradients.forEach(gradient -> gradient.values().removeIf(slope -> slope == 0));
    }

    public int kinkCount() {
        return epigraph.kinkCount();
    }

    /** Tells whether a value is at or beyond a bound, which is an upper one for the side 1 and a lower one for -1. */
    public static boolean reaches(double value, double bound, int side) {
        return Double.isFinite(bound) && side * (bound - value) <= TIGHT + 1e-9 * Math.abs(bound);
    }

    /** Tells whether a side of a row is reached. The objective counts as a last row, which is at its upper side. */
    public boolean isTight(int row, int side) {
        if (row == smooth.rowCount()) return side > 0;
        return reaches(tape.row(row), (side > 0 ? smooth.rowUpper() : smooth.rowLower()).get(row), side);
    }

    /** Tells whether nothing that is tight gains from a higher max or a lower min, so that the smoothing is exact. */
    public boolean hasOnlyConvexKinks() {
        for (int row = 0; row < gradients.size(); row++) {
            for (Map.Entry<Integer, Double> slope :
                    gradients.get(row).tailMap(given.variableCount()).entrySet()) {
                int kink = slope.getKey() - given.variableCount();
                boolean isOwn = row >= given.rowCount() && (row - given.rowCount()) / 2 == kink;
                if (!isOwn && isTight(row, slope.getValue() > 0 == epigraph.isMax(kink) ? -1 : 1)) return false;
            }
        }
        return true;
    }

    /** Returns the gradients that a row has on the branches of its kinks, in the given variables. */
    public Set<Map<Integer, Double>> subgradients(int row) {
        Set<Map<Integer, Double>> found = new LinkedHashSet<>();
        for (int choices = 0; choices < 1 << FREE_KINKS; choices++) {
            TreeMap<Integer, Double> gradient = new TreeMap<>(gradients.get(row));
            for (int met = 0; !gradient.isEmpty() && gradient.lastKey() >= given.variableCount(); met++) {
                int t = gradient.lastKey();
                double weight = gradient.lastEntry().getValue();
                int branch = given.rowCount() + 2 * (t - given.variableCount()) + ((choices >> (met % FREE_KINKS)) & 1);
                gradients.get(branch).forEach((j, slope) -> gradient.merge(j, -weight * slope, Double::sum));
                gradient.remove(t);
            }
            gradient.values().removeIf(slope -> slope == 0);
            found.add(gradient);
        }
        return found;
    }
}
