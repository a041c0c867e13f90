package dev.farkas.duality.plot;

import dev.farkas.number.Rational;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;

/** Numbers and sums as a picture shows them: exact where that is short, and else to six digits. */
final class Formulas {
    private static final MathContext DIGITS = new MathContext(6);
    private static final int LONGEST = 9;

    private Formulas() {}

    static String number(Rational value) {
        BigDecimal rounded = new BigDecimal(value.numerator())
                .divide(new BigDecimal(value.denominator()), DIGITS)
                .stripTrailingZeros();
        String plain = rounded.toPlainString();
        String text = plain.length() <= LONGEST + 1
                ? plain
                : rounded.toString().replace('E', 'e').replace("+", "");
        if (!Rational.of(rounded).equals(value) && value.toString().length() <= LONGEST) text = value.toString();
        return text.replace('-', '−');
    }

    static String point(Pair point) {
        return "(" + number(point.x()) + ", " + number(point.y()) + ")";
    }

    /** Returns a text such as "2 x − y + 5". */
    static String sum(Pair terms, List<String> names, Rational constant) {
        StringBuilder text = new StringBuilder();
        append(text, terms.x(), names.get(0));
        append(text, terms.y(), names.get(1));
        append(text, constant, "");
        return text.isEmpty() ? "0" : text.toString();
    }

    private static void append(StringBuilder text, Rational factor, String name) {
        if (factor.isZero()) return;
        boolean negative = factor.signum() < 0;
        text.append(text.isEmpty() ? (negative ? "−" : "") : (negative ? " − " : " + "));
        boolean bare = factor.abs().equals(Rational.ONE) && !name.isEmpty();
        text.append(bare ? name : (number(factor.abs()) + " " + name).stripTrailing());
    }
}
