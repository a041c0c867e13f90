package dev.farkas.simplex.part;

/** A sparse vector that can be read by index, or along the list of its non-zeros. */
public interface VectorView {
    /** Returns the length of the list, which has each non-zero once, in no order, and perhaps some zeros. */
    int count();

    /** Returns the index at place {@code k} of the list. */
    int index(int k);

    /** Returns the value at an index. */
    double get(int index);

    /** Returns the sum of the squares of the values. */
    default double squaredNorm() {
        double sum = 0;
        for (int k = 0; k < count(); k++) {
            double value = get(index(k));
            sum += value * value;
        }
        return sum;
    }
}
