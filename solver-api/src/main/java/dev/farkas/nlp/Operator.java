package dev.farkas.nlp;

/** What a {@link Term} does with its operands. More values may be added. */
public enum Operator {
    /** A variable of the program. */
    VARIABLE(0),
    /** A constant plus any number of weighted operands. With no operand it is just a number. */
    SUM(-1),
    /** A {@link UserFunction} of any number of operands. */
    CALL(-1),
    /** The product of two operands. */
    TIMES(2),
    /** The first operand divided by the second. */
    DIVIDE(2),
    /** The first operand to the power of the second. */
    POWER(2),
    /** The angle of a point, from its y and then its x. */
    ATAN2(2),
    /** The lesser of two operands. */
    MIN(2),
    /** The greater of two operands. */
    MAX(2),
    /** 1 if the first operand is below the second, or else 0. */
    LESS(2),
    /** 1 if the operands are equal, or else 0. */
    EQUAL(2),
    /** The second operand if the first is not 0, or else the third. The other may be undefined. */
    IF(3),
    /** The absolute value. */
    ABS(1),
    /** The greatest whole number that is no greater. */
    FLOOR(1),
    /** The square root. */
    SQRT(1),
    /** The exponential function. */
    EXP(1),
    /** The natural logarithm. */
    LOG(1),
    /** The sine. */
    SIN(1),
    /** The cosine. */
    COS(1),
    /** The tangent. */
    TAN(1),
    /** The inverse sine. */
    ASIN(1),
    /** The inverse cosine. */
    ACOS(1),
    /** The inverse tangent. */
    ATAN(1),
    /** The hyperbolic sine. */
    SINH(1),
    /** The hyperbolic cosine. */
    COSH(1),
    /** The hyperbolic tangent. */
    TANH(1),
    /** The inverse hyperbolic sine. */
    ASINH(1),
    /** The inverse hyperbolic cosine. */
    ACOSH(1),
    /** The inverse hyperbolic tangent. */
    ATANH(1);

    private final int arity;

    Operator(int arity) {
        this.arity = arity;
    }

    /** Returns the number of operands, or -1 if that is free. */
    public int arity() {
        return arity;
    }
}
