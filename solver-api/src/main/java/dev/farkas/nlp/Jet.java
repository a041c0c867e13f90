package dev.farkas.nlp;

/** A value with its first two derivatives along one direction. The checker gets all its partial derivatives so. */
record Jet(double value, double slope, double bend) {
    private static final Jet ONE = new Jet(1, 0, 0);

    /** Applies any operator of one or two operands. One of one operand ignores {@code b}. */
    static Jet apply(Operator operator, Jet a, Jet b) {
        return switch (operator) {
            case TIMES -> a.times(b);
            case DIVIDE -> a.times(b.power(-1)).at(a.value / b.value);
            case POWER ->
                b.isConstant() ? a.power(b.value) : a.log().times(b).exp().at(StrictMath.pow(a.value, b.value));
            case ATAN2 ->
                (Math.abs(a.value) <= Math.abs(b.value)
                                ? a.times(b.power(-1)).atan()
                                : b.times(a.power(-1)).atan().scaled(-1))
                        .at(StrictMath.atan2(a.value, b.value));
            case MIN -> (a.value <= b.value ? a : b).at(Math.min(a.value, b.value));
            case MAX -> (a.value >= b.value ? a : b).at(Math.max(a.value, b.value));
            case LESS -> new Jet(Double.isNaN(a.value - b.value) ? Double.NaN : a.value < b.value ? 1 : 0, 0, 0);
            case EQUAL -> new Jet(Double.isNaN(a.value - b.value) ? Double.NaN : a.value == b.value ? 1 : 0, 0, 0);
            default -> a.unary(operator);
        };
    }

    private Jet unary(Operator operator) {
        return switch (operator) {
            case ABS -> scaled(Math.signum(value));
            case FLOOR -> new Jet(Math.floor(value), 0, 0);
            case SQRT -> power(0.5);
            case EXP -> exp();
            case LOG -> log();
            case SIN -> chain(StrictMath.sin(value), StrictMath.cos(value), -StrictMath.sin(value));
            case COS -> chain(StrictMath.cos(value), -StrictMath.sin(value), -StrictMath.cos(value));
            case TAN -> unary(Operator.SIN).times(unary(Operator.COS).power(-1));
            case ASIN -> inverse(StrictMath.asin(value), Operator.SIN);
            case ACOS -> inverse(StrictMath.acos(value), Operator.COS);
            case ATAN -> atan();
            case SINH -> chain(StrictMath.sinh(value), StrictMath.cosh(value), StrictMath.sinh(value));
            case COSH -> chain(StrictMath.cosh(value), StrictMath.sinh(value), StrictMath.cosh(value));
            case TANH -> {
                double rate = StrictMath.pow(StrictMath.cosh(value), -2);
                yield chain(StrictMath.tanh(value), rate, -2 * StrictMath.tanh(value) * rate);
            }
            case ASINH ->
                inverse(
                        Math.copySign(StrictMath.log(Math.abs(value) + StrictMath.hypot(value, 1)), value),
                        Operator.SINH);
            case ACOSH -> inverse(StrictMath.log(value + Math.sqrt(value * value - 1)), Operator.COSH);
            case ATANH -> inverse(StrictMath.log((1 + value) / (1 - value)) / 2, Operator.TANH);
            default -> throw new IllegalArgumentException(operator + " has no fixed operands");
        };
    }

    /** The inverse function theorem. */
    private Jet inverse(double result, Operator inverted) {
        Jet back = new Jet(result, 1, 0).unary(inverted);
        return chain(result, 1 / back.slope, -back.bend / (back.slope * back.slope * back.slope));
    }

    private Jet atan() {
        double rate = 1 / (1 + value * value);
        return chain(StrictMath.atan(value), rate, -2 * value * rate * rate);
    }

    private Jet exp() {
        double result = StrictMath.exp(value);
        return chain(result, result, result);
    }

    private Jet log() {
        return chain(StrictMath.log(value), 1 / value, -1 / (value * value));
    }

    private Jet power(double p) {
        if (p == 0) return ONE;
        if (p == 1) return this;
        if (p == 2) return times(this);
        return chain(
                StrictMath.pow(value, p), p * StrictMath.pow(value, p - 1), p * (p - 1) * StrictMath.pow(value, p - 2));
    }

    private Jet times(Jet b) {
        return new Jet(
                value * b.value,
                slope * b.value + value * b.slope,
                bend * b.value + 2 * slope * b.slope + value * b.bend);
    }

    private Jet scaled(double factor) {
        return new Jet(factor * value, factor * slope, factor * bend);
    }

    private Jet at(double result) {
        return new Jet(result, slope, bend);
    }

    private boolean isConstant() {
        return slope == 0 && bend == 0;
    }

    private Jet chain(double result, double first, double second) {
        if (isConstant()) return new Jet(result, 0, 0);
        return new Jet(result, first * slope, second * slope * slope + (bend == 0 ? 0 : first * bend));
    }
}
