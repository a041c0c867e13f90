package dev.farkas.integer.oversight;

import dev.farkas.integer.part.Model;
import dev.farkas.integer.part.Probe;
import dev.farkas.integer.part.Terms;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Refuses the wrong uses of what a part is handed, in the same words in every search. */
public final class Misuse {
    private Misuse() {}

    public static void requireOpen(boolean closed) {
        if (closed) throw new IllegalStateException("the probe is closed");
    }

    public static void requireNoProbe(@Nullable Probe open) {
        if (open != null) throw new IllegalStateException("a probe is open, and must be closed first");
    }

    public static void requireStep(boolean hasStep) {
        if (!hasStep) throw new IllegalStateException("there is no step to undo");
    }

    public static void requireBounds(double lower, double upper) {
        if (Double.isNaN(lower) || Double.isNaN(upper)) throw new IllegalArgumentException("a bound is NaN");
    }

    public static void requireCosts(double[] costs, Model model) {
        if (costs.length != model.variableCount() || !Arrays.stream(costs).allMatch(Double::isFinite)) {
            throw new IllegalArgumentException("each variable needs a finite cost");
        }
    }

    public static void requireTerms(Terms terms, Model model) {
        for (int k = 0; k < terms.size(); k++) {
            Objects.checkIndex(terms.index(k), model.variableCount());
            if (!Double.isFinite(terms.value(k))) throw new IllegalArgumentException("a coefficient is not finite");
        }
    }

    public static void requirePoint(double[] point, Model model) {
        if (point.length != model.variableCount()) throw new IllegalArgumentException("the point has the wrong length");
    }
}
