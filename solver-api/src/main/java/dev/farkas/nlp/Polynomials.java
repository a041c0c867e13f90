package dev.farkas.nlp;

import dev.farkas.linear.BulkBuilder;
import dev.farkas.linear.LinearProgram;
import dev.farkas.number.RealVector;
import dev.farkas.plugin.UsageException;
import java.util.Map;

/** Finds the parts of a program that are linear or quadratic as they are written. */
final class Polynomials {
    /** The degree of whatever is not a polynomial of a lower one. */
    private static final int HIGHER = 3;

    private static final double CLEAR = 1e-7;

    private Polynomials() {}

    static byte[] degrees(TermGraph graph) {
        byte[] degrees = new byte[graph.size()];
        for (int node = 0; node < degrees.length; node++) {
            Term term = graph.term(node);
            int most = 0;
            int total = 0;
            for (int k = 0; k < term.operandCount(); k++) {
                most = Math.max(most, degrees[graph.operand(node, k)]);
                total += degrees[graph.operand(node, k)];
            }
            int other = most == 0 ? 0 : HIGHER;
            int degree = switch (term.operator()) {
                case VARIABLE -> 1;
                case SUM -> most;
                case TIMES -> total;
                case POWER -> term.operand(1).isNumber() && term.operand(1).constant() == 2 ? 2 * most : other;
                default -> other;
            };
            degrees[node] = (byte) Math.min(degree, HIGHER);
        }
        return degrees;
    }

    static BulkBuilder linearConstraints(NonlinearProgram program) {
        Calculus origin = new Calculus(program, new double[program.variableCount()]);
        BulkBuilder linear = LinearProgram.bulkBuilder();
        for (int j = 0; j < program.variableCount(); j++) {
            linear.addVariable(
                    "x" + j, 0, program.lower().get(j), program.upper().get(j));
        }
        for (int i = 0; i < program.rowCount(); i++) {
            int node = program.graph().row(i);
            int row = linear.addRow("r" + i, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
            if (!program.isLinear(i)) continue;
            linear.setRowLower(row, program.rowLower().get(i) - origin.value(node));
            linear.setRowUpper(row, program.rowUpper().get(i) - origin.value(node));
            origin.gradient(node).forEach((j, slope) -> linear.addEntry(row, j, slope));
        }
        return linear;
    }

    /** Returns the directions in which a feasible point stays so for ever. */
    private static BulkBuilder recessionCone(NonlinearProgram program) {
        BulkBuilder cone = linearConstraints(program);
        for (int i = 0; i < program.rowCount(); i++) {
            if (program.rowLower().isFinite(i)) cone.setRowLower(i, 0);
            if (program.rowUpper().isFinite(i)) cone.setRowUpper(i, 0);
        }
        for (int j = 0; j < program.variableCount(); j++) {
            if (program.lower().isFinite(j)) cone.setLower(j, 0);
            if (program.upper().isFinite(j)) cone.setUpper(j, 0);
        }
        return cone;
    }

    static LinearProgram flatDirections(NonlinearProgram program) {
        BulkBuilder cone = recessionCone(program).setSense(program.sense());
        Calculus origin = new Calculus(program, new double[program.variableCount()]);
        origin.gradient(program.graph().objective()).forEach((j, cost) -> cone.setCost(j, cost));
        Symmetric hessian = objectiveHessian(program);
        for (int j = 0; j < program.variableCount(); j++) {
            int row = cone.addRow("q" + j, 0, 0);
            hessian.row(j).forEach((k, entry) -> cone.addEntry(row, k, entry));
        }
        return cone.build();
    }

    /** Returns the linear program of which a direction is an improving ray exactly if it keeps points feasible. */
    static LinearProgram directionsLike(NonlinearProgram program, RealVector ray) {
        BulkBuilder cone = recessionCone(program);
        for (int j = 0; j < ray.size(); j++) cone.setCost(j, -Math.signum(ray.get(j)));
        return cone.build();
    }

    /** Tells whether a quadratic objective curves the better way along a direction, clear of rounding. */
    static boolean bendsDown(NonlinearProgram program, RealVector ray) {
        Symmetric hessian = objectiveHessian(program);
        double curvature = 0;
        double size = 0;
        for (int j = 0; j < ray.size(); j++) {
            for (Map.Entry<Integer, Double> entry : hessian.row(j).entrySet()) {
                double product = entry.getValue() * ray.get(j) * ray.get(entry.getKey());
                curvature += program.sense().sign() * product;
                size += Math.abs(product);
            }
        }
        return curvature < -CLEAR * size;
    }

    private static Symmetric objectiveHessian(NonlinearProgram program) {
        return new Calculus(program, new double[program.variableCount()])
                .hessian(Map.of(program.graph().objective(), 1.0))
                .orElseThrow(() -> new UsageException("the objective's Hessian is too large to check a ray with"));
    }
}
