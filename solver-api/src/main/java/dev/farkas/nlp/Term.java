package dev.farkas.nlp;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * An immutable expression in the variables of a {@link NonlinearProgram}. A term that is used twice is one node, and is
 * evaluated once. Terms are equal only if they are the same object, and nothing recurses over them.
 */
public sealed class Term permits NonlinearVariable {
    private static final Term[] NO_TERMS = {};
    private static final double[] NO_WEIGHTS = {};

    private final Operator operator;
    private final Term[] operands;
    private final double[] weights;
    private final double constant;
    private final @Nullable UserFunction function;

    private Term(Operator operator, Term[] operands, double[] weights, double constant, @Nullable UserFunction code) {
        this.operator = operator;
        this.operands = operands;
        this.weights = weights;
        this.constant = constant;
        this.function = code;
    }

    /** Creates a variable. */
    Term() {
        this(Operator.VARIABLE, NO_TERMS, NO_WEIGHTS, 0, null);
    }

    /** Returns a number. */
    public static Term of(double value) {
        return sum(value, NO_WEIGHTS, List.of());
    }

    /** Returns the sum of any number of terms. */
    public static Term sum(List<? extends Term> terms) {
        double[] ones = new double[terms.size()];
        Arrays.fill(ones, 1);
        return sum(0, ones, terms);
    }

    /** Returns a constant plus a weighted sum. All the numbers must be finite. */
    public static Term sum(double constant, double[] weights, List<? extends Term> terms) {
        if (weights.length != terms.size()) throw new IllegalArgumentException("each term needs one weight");
        boolean finite = Double.isFinite(constant);
        for (double weight : weights) finite &= Double.isFinite(weight);
        if (!finite) throw new IllegalArgumentException("the numbers in a term must be finite");
        return new Term(Operator.SUM, terms.toArray(NO_TERMS), weights.clone(), constant, null);
    }

    /** Applies an operator that has a fixed number of operands. */
    public static Term apply(Operator operator, Term... operands) {
        if (operands.length == 0 || operator.arity() != operands.length) {
            throw new IllegalArgumentException(operator + " cannot be applied to " + operands.length + " operands");
        }
        if (operator == Operator.TIMES && operands[0].isNumber()) return operands[1].times(operands[0].constant);
        if (operator == Operator.TIMES && operands[1].isNumber()) return operands[0].times(operands[1].constant);
        if (operator == Operator.DIVIDE && operands[1].isNumber() && Double.isFinite(1 / operands[1].constant)) {
            return operands[0].times(1 / operands[1].constant);
        }
        if (operator == Operator.POWER && operands[1].isNumber() && operands[1].constant == 1) return operands[0];
        return new Term(operator, operands.clone(), NO_WEIGHTS, 0, null);
    }

    /** Applies the user's own function. Its Hessian is taken to be dense in the arguments. */
    public static Term call(UserFunction function, Term... arguments) {
        return new Term(Operator.CALL, arguments.clone(), NO_WEIGHTS, 0, Objects.requireNonNull(function));
    }

    /** Returns the sum. */
    public Term plus(Term other) {
        return sum(0, new double[] {1, 1}, List.of(this, other));
    }

    /** Returns this plus a number. */
    public Term plus(double number) {
        return isNumber() ? of(constant + number) : sum(number, new double[] {1}, List.of(this));
    }

    /** Returns the difference. */
    public Term minus(Term other) {
        return sum(0, new double[] {1, -1}, List.of(this, other));
    }

    /** Returns this minus a number. */
    public Term minus(double number) {
        return plus(-number);
    }

    /** Returns the product. */
    public Term times(Term other) {
        return apply(Operator.TIMES, this, other);
    }

    /** Returns a multiple. */
    public Term times(double factor) {
        return isNumber() ? of(constant * factor) : sum(0, new double[] {factor}, List.of(this));
    }

    /** Returns the quotient. */
    public Term dividedBy(Term divisor) {
        return apply(Operator.DIVIDE, this, divisor);
    }

    /** Returns a power. {@link Operator#POWER} takes a term as the exponent. */
    public Term pow(double exponent) {
        return apply(Operator.POWER, this, of(exponent));
    }

    /** Returns the square. */
    public Term square() {
        return pow(2);
    }

    /** Returns the square root. */
    public Term sqrt() {
        return then(Operator.SQRT);
    }

    /** Returns e to the power of this. */
    public Term exp() {
        return then(Operator.EXP);
    }

    /** Returns the natural logarithm. */
    public Term log() {
        return then(Operator.LOG);
    }

    /** Returns the sine. */
    public Term sin() {
        return then(Operator.SIN);
    }

    /** Returns the cosine. */
    public Term cos() {
        return then(Operator.COS);
    }

    /** Returns the absolute value. */
    public Term abs() {
        return then(Operator.ABS);
    }

    /** Applies any operator of one operand, as in {@code x.then(Operator.TANH)}. */
    public Term then(Operator outer) {
        return apply(outer, this);
    }

    /** Returns what this term does with its operands. */
    public Operator operator() {
        return operator;
    }

    /** Returns the number of operands. */
    public int operandCount() {
        return operands.length;
    }

    /** Returns an operand. */
    public Term operand(int index) {
        return operands[index];
    }

    /** Returns the weight of an operand of a sum. */
    public double weight(int index) {
        return weights[index];
    }

    /** Returns the constant of a sum. */
    public double constant() {
        return constant;
    }

    /** Tells whether this is a sum with no operands. */
    public boolean isNumber() {
        return operator == Operator.SUM && operands.length == 0;
    }

    /** Returns the function of a call. */
    public UserFunction function() {
        return Objects.requireNonNull(function, "this term is not a call");
    }
}
