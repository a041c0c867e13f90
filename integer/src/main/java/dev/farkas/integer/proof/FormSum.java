package dev.farkas.integer.proof;

import dev.farkas.integer.model.Fractions;
import dev.farkas.integer.model.IntList;
import dev.farkas.number.Rational;
import dev.farkas.proof.LinearForm;
import java.util.ArrayList;
import java.util.List;

/** Adds up multiples of linear forms, in time that depends on their terms alone. It can be used again and again. */
public final class FormSum {
    private final Rational[] values;
    private final boolean[] listed;
    private final IntList touched = new IntList();

    public FormSum(int variableCount) {
        values = Fractions.zeros(variableCount);
        listed = new boolean[variableCount];
    }

    public FormSum add(LinearForm form, Rational weight) {
        for (int k = 0; k < form.size() && !weight.isZero(); k++) {
            int j = form.index(k);
            if (!listed[j]) touched.add(j);
            listed[j] = true;
            values[j] = values[j].add(weight.multiply(form.value(k)));
        }
        return this;
    }

    /** Returns the sum, and starts again from zero. */
    public LinearForm take() {
        int[] indices = touched.toArray();
        List<Rational> taken = new ArrayList<>(indices.length);
        for (int j : indices) {
            taken.add(values[j]);
            values[j] = Rational.ZERO;
            listed[j] = false;
        }
        touched.clear();
        return LinearForm.of(indices, taken);
    }
}
