package dev.farkas.integer.relaxation;

import dev.farkas.integer.model.Mip;
import dev.farkas.integer.part.Terms;

/**
 * The range of the sizes of a model's numbers, with 1 among them. Where that is wide, the simplex method's tolerances,
 * which apply after scaling, can be worth much in the model's own units.
 */
final class Magnitudes {
    private static final double WIDE = 1e4;

    private double least = 1;
    private double most = 1;

    /** Starts with the coefficients, the costs, and the bounds that are large. */
    Magnitudes(Mip mip) {
        mip.rows().forEach(row -> include(row.terms()));
        include(mip.objectiveTerms());
        for (int j = 0; j < mip.variableCount(); j++) {
            if (Double.isFinite(mip.lower(j))) most = Math.max(most, Math.abs(mip.lower(j)));
            if (Double.isFinite(mip.upper(j))) most = Math.max(most, Math.abs(mip.upper(j)));
        }
    }

    void include(Terms terms) {
        for (int k = 0; k < terms.size(); k++) {
            least = Math.min(least, Math.abs(terms.value(k)));
            most = Math.max(most, Math.abs(terms.value(k)));
        }
    }

    boolean areWide() {
        return most > WIDE * least;
    }
}
