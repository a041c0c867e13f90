package dev.farkas.nonlinear.derivative;

import dev.farkas.nlp.Operator;

/** The value of an operator at operands a and b, with its first and second partial derivatives there. */
final class Partials {
    double value;
    double byA;
    double byB;
    double byAa;
    double byAb;
    double byBb;

    void compute(Operator operator, double a, double b, boolean fixedB) {
        byB = 0;
        byAb = 0;
        byBb = 0;
        switch (operator) {
            case TIMES -> {
                set(a * b, b, 0);
                byB = a;
                byAb = 1;
            }
            case DIVIDE -> {
                set(a / b, 1 / b, 0);
                byB = -value / b;
                byAb = -1 / (b * b);
                byBb = -2 * byB / b;
            }
            case POWER -> power(a, b, fixedB);
            case ATAN2 -> {
                double r = a * a + b * b;
                set(StrictMath.atan2(a, b), b / r, -2 * a * b / (r * r));
                byB = -a / r;
                byAb = (a * a - b * b) / (r * r);
                byBb = -byAa;
            }
            case MIN, MAX -> {
                double chosen = operator == Operator.MIN ? Math.min(a, b) : Math.max(a, b);
                set(chosen, chosen == a ? 1 : 0, 0);
                byB = 1 - byA;
            }
            case LESS -> set(Double.isNaN(a - b) ? Double.NaN : a < b ? 1 : 0, 0, 0);
            case EQUAL -> set(Double.isNaN(a - b) ? Double.NaN : a == b ? 1 : 0, 0, 0);
            default -> unary(operator, a);
        }
    }

    private void power(double a, double b, boolean fixedB) {
        if (b == 2) {
            set(a * a, 2 * a, 2);
        } else {
            set(
                    StrictMath.pow(a, b),
                    b == 0 ? 0 : b * StrictMath.pow(a, b - 1),
                    b == 0 || b == 1 ? 0 : b * (b - 1) * StrictMath.pow(a, b - 2));
        }
        if (fixedB) return;
        double log = StrictMath.log(a);
        byB = value * log;
        byAb = value / a * (1 + b * log);
        byBb = byB * log;
    }

    private void unary(Operator operator, double a) {
        switch (operator) {
            case ABS -> set(Math.abs(a), Math.signum(a), 0);
            case FLOOR -> set(Math.floor(a), 0, 0);
            case SQRT -> set(Math.sqrt(a), 0.5 / Math.sqrt(a), -0.25 / (a * Math.sqrt(a)));
            case EXP -> {
                double e = StrictMath.exp(a);
                set(e, e, e);
            }
            case LOG -> set(StrictMath.log(a), 1 / a, -1 / (a * a));
            case SIN -> set(StrictMath.sin(a), StrictMath.cos(a), -StrictMath.sin(a));
            case COS -> set(StrictMath.cos(a), -StrictMath.sin(a), -StrictMath.cos(a));
            case TAN -> {
                double t = StrictMath.tan(a);
                set(t, 1 + t * t, 2 * t * (1 + t * t));
            }
            case SINH -> set(StrictMath.sinh(a), StrictMath.cosh(a), StrictMath.sinh(a));
            case COSH -> set(StrictMath.cosh(a), StrictMath.sinh(a), StrictMath.cosh(a));
            case TANH -> {
                double t = StrictMath.tanh(a);
                set(t, 1 - t * t, -2 * t * (1 - t * t));
            }
            case ASIN -> arc(StrictMath.asin(a), 1 / Math.sqrt(1 - a * a), a / (1 - a * a));
            case ACOS -> arc(StrictMath.acos(a), -1 / Math.sqrt(1 - a * a), a / (1 - a * a));
            case ATAN -> arc(StrictMath.atan(a), 1 / (1 + a * a), -2 * a / (1 + a * a));
            case ASINH -> {
                double root = StrictMath.hypot(a, 1);
                arc(Math.signum(a) * StrictMath.log(Math.abs(a) + root), 1 / root, -a / (1 + a * a));
            }
            case ACOSH -> arc(StrictMath.log(a + Math.sqrt(a * a - 1)), 1 / Math.sqrt(a * a - 1), a / (1 - a * a));
            case ATANH -> arc((StrictMath.log1p(a) - StrictMath.log1p(-a)) / 2, 1 / (1 - a * a), 2 * a / (1 - a * a));
            default -> throw new IllegalArgumentException(operator + " has no fixed operands");
        }
    }

    private void arc(double result, double first, double secondOverFirst) {
        set(result, first, first * secondOverFirst);
    }

    private void set(double result, double first, double second) {
        value = result;
        byA = first;
        byAa = second;
    }
}
