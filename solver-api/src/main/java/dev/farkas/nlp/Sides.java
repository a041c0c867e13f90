package dev.farkas.nlp;

/** The bounds of a variable or the sides of a row, while a model is built. They may cross. */
final class Sides {
    double lower = Double.NEGATIVE_INFINITY;
    double upper = Double.POSITIVE_INFINITY;
    boolean given;
    String owner = "a variable";

    void set(double least, double most) {
        if (!(least < Double.POSITIVE_INFINITY && most > Double.NEGATIVE_INFINITY)) {
            throw new IllegalArgumentException(owner + " cannot lie between " + least + " and " + most);
        }
        lower = least;
        upper = most;
        given = true;
    }
}
