package dev.farkas.nonlinear.derivative;

import dev.farkas.nlp.Operator;
import dev.farkas.nlp.Term;
import java.util.Arrays;

/** One step of a {@link Tape}: its operands, and its value and derivatives at the last point. */
final class Node {
    private static final double[] NONE = {};

    final Term term;
    final Node[] operands;

    /** The derivative by each operand. Those of a sum are its weights. */
    final double[] partials;

    /** The variables that it depends on, in order, and its derivative by each. */
    final int[] support;

    final double[] gradient;

    /**
     * The second derivative by operands k and l ≤ k, at k(k + 1)/2 + l; empty if it is piecewise linear. That of a call
     * is made when it is first asked for, since a method with no use for it may have any number of operands.
     */
    double[] curvature;

    double value;
    double adjoint;
    private final double constant;

    Node(Term variable, int index) {
        term = variable;
        operands = new Node[0];
        partials = NONE;
        support = new int[] {index};
        gradient = new double[] {1};
        curvature = NONE;
        constant = 0;
    }

    Node(Term term, Node[] operands, double[] partials, double constant) {
        this.term = term;
        this.operands = operands;
        this.partials = partials;
        this.constant = constant;
        support = union(operands);
        gradient = new double[support.length];
        curvature = switch (term.operator()) {
            case SUM, CALL, MIN, MAX, LESS, EQUAL, IF, ABS, FLOOR -> NONE;
            default -> new double[operands.length * (operands.length + 1) / 2];
        };
    }

    private static int[] union(Node[] operands) {
        if (operands.length == 1) return operands[0].support;
        int size = 0;
        for (Node operand : operands) size = Math.addExact(size, operand.support.length);
        int[] all = new int[size];
        for (Node operand : operands) {
            size -= operand.support.length;
            System.arraycopy(operand.support, 0, all, size, operand.support.length);
        }
        Arrays.sort(all);
        for (int variable : all) {
            if (size == 0 || all[size - 1] != variable) all[size++] = variable;
        }
        return Arrays.copyOf(all, size);
    }

    boolean isCurved() {
        return curvature.length > 0 || term.operator() == Operator.CALL;
    }

    /** Tells whether the second derivative by operands k and l ≤ k can be other than 0. */
    boolean bends(int k, int l) {
        return term.operator() == Operator.TIMES ? k != l : term.operator() != Operator.DIVIDE || k == 1;
    }

    void evaluate(Partials rule) {
        switch (term.operator()) {
            case SUM -> {
                value = constant;
                for (int k = 0; k < operands.length; k++) value += partials[k] * operands[k].value;
            }
            case CALL -> value = term.function().value(arguments());
            case IF -> {
                int chosen = operands[0].value != 0 ? 1 : 2;
                value = Double.isNaN(operands[0].value) ? Double.NaN : operands[chosen].value;
                partials[chosen] = 1;
                partials[3 - chosen] = 0;
            }
            default -> {
                Node last = operands[operands.length - 1];
                rule.compute(term.operator(), operands[0].value, last.value, last.support.length == 0);
                value = rule.value;
                partials[0] = rule.byA;
                if (partials.length > 1) partials[1] = rule.byB;
                if (curvature.length > 0) curvature[0] = rule.byAa;
                if (curvature.length > 1) {
                    curvature[1] = rule.byAb;
                    curvature[2] = rule.byBb;
                }
            }
        }
    }

    /** Combines the gradients of the operands, in a vector of zeros that is left so. */
    void differentiate(double[] dense) {
        if (term.operator() == Operator.CALL) term.function().gradient(arguments(), partials);
        for (int k = 0; k < operands.length; k++) {
            if (partials[k] == 0) continue;
            Node operand = operands[k];
            for (int s = 0; s < operand.support.length; s++) {
                dense[operand.support[s]] += partials[k] * operand.gradient[s];
            }
        }
        for (int s = 0; s < support.length; s++) {
            gradient[s] = dense[support[s]];
            dense[support[s]] = 0;
        }
    }

    /** Passes the adjoint on to the operands, and brings the curvature up to date. */
    void sweepBack() {
        for (int k = 0; k < operands.length; k++) operands[k].adjoint += adjoint * partials[k];
        if (term.operator() != Operator.CALL) return;
        double[][] hessian = new double[operands.length][operands.length];
        term.function().hessian(arguments(), hessian);
        curvature = new double[operands.length * (operands.length + 1) / 2];
        for (int k = 0; k < operands.length; k++) System.arraycopy(hessian[k], 0, curvature, k * (k + 1) / 2, k + 1);
    }

    private double[] arguments() {
        double[] arguments = new double[operands.length];
        Arrays.setAll(arguments, k -> operands[k].value);
        return arguments;
    }
}
