package dev.farkas.problem;

import java.util.Locale;

/**
 * The first condition that a certificate failed.
 *
 * @param condition what is wrong, such as "the point violates the upper side"
 * @param where the row or variable, such as "row 'shelf'"; empty for a condition on the whole certificate
 * @param amount by how much it failed; NaN where that has no meaning
 */
public record Fault(String condition, String where, double amount) {
    @Override
    public String toString() {
        return condition
                + (where.isEmpty() ? "" : " at " + where)
                + (Double.isNaN(amount) ? "" : String.format(Locale.ROOT, " (off by %.3g)", amount));
    }
}
