package dev.farkas.nlp;

import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/**
 * The checker's own differentiation at one point: the chain rule, applied backwards through maps. It is plain and slow,
 * and shares nothing with the solvers. A combination of functions is a map from their nodes to their weights.
 */
final class Calculus {
    /** A Hessian that takes more steps than this, and ten for each node, is not formed. */
    private static final long MOST_STEPS = 4_000_000;

    /** An operand this near to a kink or jump counts as on it. */
    private static final double KINK = 1e-6;

    private final NonlinearProgram program;
    private final TermGraph graph;
    private final double[] value;

    /** For each node, the sum of the magnitudes that were added up to give it. */
    private final double[] size;

    Calculus(NonlinearProgram program, double[] point) {
        this.program = program;
        graph = program.graph();
        value = Arrays.copyOf(point, graph.size());
        size = new double[graph.size()];
        for (int node = 0; node < value.length; node++) {
            Term term = graph.term(node);
            if (term.operator() == Operator.SUM) {
                value[node] = term.constant();
                size[node] = Math.abs(term.constant());
                for (int k = 0; k < term.operandCount(); k++) {
                    value[node] += term.weight(k) * value[graph.operand(node, k)];
                    size[node] += Math.abs(term.weight(k)) * size[graph.operand(node, k)];
                }
            } else {
                if (node >= point.length) value[node] = evaluate(node);
                size[node] = Math.abs(value[node]);
            }
        }
    }

    double value(int node) {
        return value[node];
    }

    double size(int node) {
        return size[node];
    }

    private double evaluate(int node) {
        double[] at = arguments(node);
        return switch (graph.term(node).operator()) {
            case CALL -> graph.term(node).function().value(at);
            case IF -> Double.isNaN(at[0]) ? Double.NaN : at[0] != 0 ? at[1] : at[2];
            default -> along(node, 0, 0).value();
        };
    }

    private double[] arguments(int node) {
        double[] arguments = new double[graph.term(node).operandCount()];
        Arrays.setAll(arguments, k -> value[graph.operand(node, k)]);
        return arguments;
    }

    private Jet along(int node, double first, double second) {
        Term term = graph.term(node);
        int a = graph.operand(node, 0);
        int b = graph.operand(node, term.operandCount() - 1);
        return Jet.apply(
                term.operator(),
                new Jet(value[a], program.degree(a) == 0 ? 0 : first, 0),
                new Jet(value[b], program.degree(b) == 0 ? 0 : second, 0));
    }

    private double[] partials(int node) {
        Term term = graph.term(node);
        double[] partials = new double[term.operandCount()];
        switch (term.operator()) {
            case SUM -> Arrays.setAll(partials, term::weight);
            case CALL -> term.function().gradient(arguments(node), partials);
            case IF -> partials[value[graph.operand(node, 0)] != 0 ? 1 : 2] = 1;
            default -> Arrays.setAll(partials, k -> along(node, 1 - k, k).slope());
        }
        for (int k = 0; k < partials.length; k++) {
            if (program.degree(graph.operand(node, k)) == 0) partials[k] = 0;
        }
        return partials;
    }

    private double[][] secondPartials(int node) {
        Term term = graph.term(node);
        if (term.operator() == Operator.SUM || term.operator() == Operator.IF) return new double[0][];
        double[][] second = new double[term.operandCount()][term.operandCount()];
        if (term.operator() == Operator.CALL) {
            term.function().hessian(arguments(node), second);
            return second;
        }
        second[0][0] = along(node, 1, 0).bend();
        if (second.length == 2) {
            second[1][1] = along(node, 0, 1).bend();
            second[0][1] = (along(node, 1, 1).bend() - second[0][0] - second[1][1]) / 2;
            second[1][0] = second[0][1];
        }
        return second;
    }

    /** Returns the gradient of one function, by variable. */
    Map<Integer, Double> gradient(int root) {
        TreeMap<Integer, Double> open = new TreeMap<>(Map.of(root, 1.0));
        while (!open.isEmpty() && open.lastKey() >= program.variableCount()) {
            Map.Entry<Integer, Double> last = open.pollLastEntry();
            double[] partials = partials(last.getKey());
            for (int k = 0; k < partials.length; k++) {
                double share = last.getValue() * partials[k];
                if (share != 0) open.merge(graph.operand(last.getKey(), k), share, Double::sum);
            }
        }
        return open;
    }

    /** Returns the derivative of a combination by each node or, on request, the sum of the magnitudes in each. */
    double[] adjoints(Map<Integer, Double> combination, boolean magnitudes) {
        double[] adjoint = new double[graph.size()];
        combination.forEach((node, weight) -> adjoint[node] = magnitudes ? Math.abs(weight) : weight);
        for (int node = adjoint.length - 1; node >= program.variableCount(); node--) {
            if (adjoint[node] == 0) continue;
            double[] partials = partials(node);
            for (int k = 0; k < partials.length; k++) {
                adjoint[graph.operand(node, k)] += adjoint[node] * (magnitudes ? Math.abs(partials[k]) : partials[k]);
            }
        }
        return adjoint;
    }

    /** Returns the Hessian of a combination by edge pushing, or nothing if it is too large. */
    Optional<Symmetric> hessian(Map<Integer, Double> combination) {
        TreeMap<Integer, Double> open = new TreeMap<>(combination);
        Symmetric edges = new Symmetric();
        long steps = 0;
        while (!open.isEmpty() && open.lastKey() >= program.variableCount()) {
            Map.Entry<Integer, Double> last = open.pollLastEntry();
            int node = last.getKey();
            Map<Integer, Double> own = edges.remove(node);
            if (own.isEmpty() && (last.getValue() == 0 || program.degree(node) <= 1)) continue;
            double[] partials = partials(node);
            Map<Integer, Double> slopes = new TreeMap<>();
            for (int k = 0; k < partials.length; k++) {
                if (partials[k] != 0) slopes.merge(graph.operand(node, k), partials[k], Double::sum);
                open.merge(graph.operand(node, k), last.getValue() * partials[k], Double::sum);
            }
            Double loop = own.remove(node);
            steps += (long) slopes.size() * (own.size() + (loop == null ? 0 : slopes.size()));
            if (graph.term(node).operator() == Operator.CALL) steps += (long) partials.length * partials.length;
            if (steps > MOST_STEPS + 10L * graph.size()) return Optional.empty();
            if (loop != null) edges.addSquare(slopes, loop);
            own.forEach((other, weight) -> slopes.forEach(
                    (operand, slope) -> edges.add(operand, other, (operand.equals(other) ? 2 : 1) * slope * weight)));
            if (last.getValue() != 0) addCurvature(node, last.getValue(), edges);
        }
        return Optional.of(edges);
    }

    private void addCurvature(int node, double adjoint, Symmetric edges) {
        double[][] second = secondPartials(node);
        for (int k = 0; k < second.length; k++) {
            for (int l = 0; l < second.length; l++) {
                int a = graph.operand(node, k);
                int b = graph.operand(node, l);
                if (a >= b && program.degree(a) > 0 && program.degree(b) > 0) edges.add(a, b, adjoint * second[k][l]);
            }
        }
    }

    /** Tells whether any term is at a point where it has no derivative. */
    boolean isAtKink() {
        for (int node = program.variableCount(); node < value.length; node++) {
            double[] at = arguments(node);
            double distance = switch (graph.term(node).operator()) {
                case ABS -> at[0];
                case FLOOR -> at[0] - Math.rint(at[0]);
                case MIN, MAX, LESS, EQUAL -> at[0] - at[1];
                case IF -> graph.term(node).operand(0).operator() == Operator.LESS ? 1 : at[0];
                default -> 1;
            };
            if (program.degree(node) > 0 && Math.abs(distance) <= KINK) return true;
        }
        return false;
    }
}
