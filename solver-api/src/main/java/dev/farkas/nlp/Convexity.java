package dev.farkas.nlp;

import java.util.Map;
import java.util.TreeMap;

/** Establishes convexity by rules of composition, and by a semidefinite matrix for the quadratic part. */
final class Convexity {
    /** The rounding that a semidefinite matrix is granted, as a share of each diagonal entry. */
    private static final double ROUNDING = 1e-11;

    private final NonlinearProgram program;
    private final TermGraph graph;
    private final Calculus origin;
    private final Shape[] shapes;

    Convexity(NonlinearProgram program) {
        this.program = program;
        graph = program.graph();
        origin = new Calculus(program, program.start().toArray());
        shapes = new Shape[graph.size()];
        for (int node = 0; node < shapes.length; node++) shapes[node] = shapeOf(node);
    }

    /** Tells whether a combination of nodes is shown to be convex within the bounds of the variables. */
    boolean isConvex(Map<Integer, Double> combination) {
        TreeMap<Integer, Double> open = new TreeMap<>(combination);
        Map<Integer, Double> quadratic = new TreeMap<>();
        boolean rulesSuffice = true;
        while (!open.isEmpty()) {
            Map.Entry<Integer, Double> last = open.pollLastEntry();
            int node = last.getKey();
            double weight = last.getValue();
            Term term = graph.term(node);
            if (weight == 0 || program.degree(node) <= 1) continue;
            if (term.operator() == Operator.SUM) {
                for (int k = 0; k < term.operandCount(); k++) {
                    open.merge(graph.operand(node, k), weight * term.weight(k), Double::sum);
                }
            } else if (program.degree(node) == 2) {
                quadratic.put(node, weight);
                rulesSuffice &= shapes[node].times(weight).convex();
            } else if (!shapes[node].times(weight).convex()) {
                return false;
            }
        }
        return rulesSuffice
                || origin.hessian(quadratic)
                        .filter(matrix -> matrix.isSemidefinite(ROUNDING))
                        .isPresent();
    }

    private Shape shapeOf(int node) {
        Term term = graph.term(node);
        if (node < program.variableCount()) {
            return Shape.affine(program.lower().get(node), program.upper().get(node));
        }
        if (program.degree(node) == 0) return Shape.affine(origin.value(node), origin.value(node));
        int first = graph.operand(node, 0);
        int last = graph.operand(node, term.operandCount() - 1);
        Shape a = shapes[first];
        Shape b = shapes[last];
        boolean firstFixed = program.degree(first) == 0;
        boolean lastFixed = program.degree(last) == 0;
        return switch (term.operator()) {
            case SUM -> sum(node);
            case TIMES ->
                first == last
                        ? a.valley(0)
                        : firstFixed ? b.times(a.least()) : lastFixed ? a.times(b.least()) : entropy(first, last);
            case DIVIDE ->
                firstFixed ? b.power(-1).times(a.least()) : lastFixed ? a.times(1 / b.least()) : Shape.UNKNOWN;
            case POWER ->
                lastFixed
                        ? a.power(b.least())
                        : firstFixed && a.least() > 0
                                ? b.times(StrictMath.log(a.least())).exp()
                                : Shape.UNKNOWN;
            case MAX -> a.max(b);
            case MIN -> a.times(-1).max(b.times(-1)).times(-1);
            case ABS -> a.valley(0);
            case COSH -> a.valley(1);
            case EXP -> a.exp();
            case LOG -> a.log();
            case SQRT -> a.power(0.5);
            default -> Shape.UNKNOWN;
        };
    }

    private Shape sum(int node) {
        Term term = graph.term(node);
        Shape sum = Shape.affine(term.constant(), term.constant());
        for (int k = 0; k < term.operandCount(); k++) {
            sum = sum.plus(shapes[graph.operand(node, k)].times(term.weight(k)));
        }
        return sum;
    }

    /** The one product that the rules know is u log u, for an affine u. */
    private Shape entropy(int first, int last) {
        int inner = Math.min(first, last);
        int outer = Math.max(first, last);
        boolean known = program.degree(inner) == 1
                && graph.term(outer).operator() == Operator.LOG
                && graph.operand(outer, 0) == inner;
        return known ? new Shape(true, false, -1, Double.POSITIVE_INFINITY) : Shape.UNKNOWN;
    }
}
