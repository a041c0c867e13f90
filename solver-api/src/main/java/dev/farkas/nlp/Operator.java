package dev.farkas.nlp;

/** What a {@link Term} does with its operands. More values may be added. */
public enum Operator {
    /** A variable of the program. */
    VARIABLE(0),
    /** A constant plus any number of weighted operands. With no operand it is just a number. */
    SUM(-1),
    /** A {@link UserFunction} of any number of operands. */
    CALL(-1),
    TIMES(2),
    DIVIDE(2),
    POWER(2),
    ATAN2(2),
    MIN(2),
    MAX(2),
    /** 1 if the first operand is below the second, or else 0. */
    LESS(2),
    /** 1 if the operands are equal, or else 0. */
    EQUAL(2),
    /** The second operand if the first is not 0, or else the third. The other may be undefined. */
    IF(3),
    ABS(1),
    FLOOR(1),
    SQRT(1),
    EXP(1),
    LOG(1),
    SIN(1),
    COS(1),
    TAN(1),
    ASIN(1),
    ACOS(1),
    ATAN(1),
    SINH(1),
    COSH(1),
    TANH(1),
    ASINH(1),
    ACOSH(1),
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
