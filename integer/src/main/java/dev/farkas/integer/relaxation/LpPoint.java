package dev.farkas.integer.relaxation;

/** An optimal solution of a {@link Relaxation}. Its vectors have the variables, and then the rows' activities. */
public final class LpPoint {
    public double[] value = new double[0];
    /** That of a row is its dual. Only those of a node are filled in. */
    public double[] reducedCost = new double[0];
    /** With the model's offset. */
    public double objective;
    /** The integer variables that are not whole. */
    public int[] fractional = new int[0];
}
