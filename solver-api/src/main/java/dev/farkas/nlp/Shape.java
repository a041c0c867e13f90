package dev.farkas.nlp;

/**
 * What the rules of composition know of a term, wherever it is defined within the bounds of the variables. A convex or
 * concave term also has a convex domain there.
 */
record Shape(boolean convex, boolean concave, double least, double most) {
    private static final double INFINITY = Double.POSITIVE_INFINITY;
    static final Shape UNKNOWN = new Shape(false, false, -INFINITY, INFINITY);

    Shape {
        if (Double.isNaN(least)) least = -INFINITY;
        if (Double.isNaN(most)) most = INFINITY;
    }

    static Shape affine(double least, double most) {
        return new Shape(true, true, least, most);
    }

    Shape plus(Shape other) {
        return new Shape(convex && other.convex, concave && other.concave, least + other.least, most + other.most);
    }

    Shape times(double factor) {
        if (factor == 0) return convex || concave ? affine(0, 0) : UNKNOWN;
        return factor > 0
                ? new Shape(convex, concave, factor * least, factor * most)
                : new Shape(concave, convex, factor * most, factor * least);
    }

    Shape max(Shape other) {
        return new Shape(convex && other.convex, false, Math.max(least, other.least), Math.max(most, other.most));
    }

    Shape exp() {
        return new Shape(convex, false, StrictMath.exp(least), StrictMath.exp(most));
    }

    Shape log() {
        return new Shape(false, concave, StrictMath.log(least), StrictMath.log(most));
    }

    /** Composes with a convex function that falls to its least value at 0, and rises after. */
    Shape valley(double bottom) {
        boolean kept = (convex && concave) || (convex && least >= 0) || (concave && most <= 0);
        return new Shape(kept, false, bottom, INFINITY);
    }

    Shape power(double p) {
        if (p > 0 && p % 2 == 0) return valley(0);
        if (p > 0 && p < 1) return new Shape(false, concave, 0, INFINITY);
        boolean whole = p == Math.rint(p);
        if (least >= 0 || (!whole && convex && concave)) {
            return new Shape(p >= 1 ? convex : concave, false, 0, INFINITY);
        }
        return whole && most <= 0 ? times(-1).power(p).times(p % 2 == 0 ? 1 : -1) : UNKNOWN;
    }
}
