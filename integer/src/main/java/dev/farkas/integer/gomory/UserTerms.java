package dev.farkas.integer.gomory;

import dev.farkas.integer.model.Fractions;
import dev.farkas.number.Rational;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * Keeps each form of a relaxation as a function of the user's variables: a coefficient for each, and then a constant.
 * The method itself never needs that, and it costs as much as a pivot for each cut.
 */
final class UserTerms implements Journal {
    private final Map<Form, Rational[]> functions = new HashMap<>();
    private int width;

    @Override
    public void started(Relaxation relaxation) {
        functions.clear();
        width = relaxation.tableau.width();
        for (Form form : relaxation.tableau.forms()) {
            Rational[] function = new Rational[width + 1];
            Arrays.setAll(function, j -> j < width ? form.row.get(j) : form.value());
            functions.put(form, function);
        }
    }

    @Override
    public void added(Cut cut, Form slack) {
        functions.put(
                slack,
                combine(
                        cut.premises(),
                        Arrays.asList(cut.coefficients()),
                        cut.depth().negate()));
    }

    @Override
    public void dropped(Form slack) {
        functions.remove(slack);
    }

    Rational[] of(Form form) {
        return Objects.requireNonNull(functions.get(form)).clone();
    }

    /** Returns a constant plus multiples of the slacks of some inequalities. */
    Rational[] combine(List<Inequality> inequalities, List<Rational> multipliers, Rational constant) {
        Rational[] sum = Fractions.zeros(width + 1);
        sum[width] = constant;
        for (int k = 0; k < inequalities.size(); k++) {
            Inequality inequality = inequalities.get(k);
            Rational weight = Fractions.signed(inequality.sign(), multipliers.get(k));
            if (weight.isZero()) continue;
            Rational[] function = of(inequality.form());
            for (int j = 0; j <= width; j++) sum[j] = sum[j].add(weight.multiply(function[j]));
            sum[width] = sum[width].subtract(weight.multiply(inequality.limit()));
        }
        return sum;
    }
}
