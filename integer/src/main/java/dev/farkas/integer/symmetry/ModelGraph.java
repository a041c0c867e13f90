package dev.farkas.integer.symmetry;

import dev.farkas.integer.model.Hashes;
import dev.farkas.integer.part.Model;
import dev.farkas.integer.part.Terms;
import java.util.Arrays;

/**
 * A model as a graph with a vertex for each variable, then one for each row, and an edge for each entry. Its
 * automorphisms are the symmetries of the formulation. A row that has only a lower side is negated, so that it can
 * match one that is written the other way round.
 */
final class ModelGraph {
    final int size;
    final int variableCount;

    /** The edges of vertex v have the places from {@code start[v]} up to {@code start[v + 1]}. */
    final int[] start;

    final int[] neighbour;
    final int[] edgeHash;

    private final Model model;
    private final double[] weight;
    private final double[] lower;
    private final double[] upper;

    /** The weights of one vertex's edges by neighbour while it is being compared, and otherwise NaN. */
    private final double[] weightTo;

    ModelGraph(Model model) {
        this.model = model;
        variableCount = model.variableCount();
        size = variableCount + model.rowCount();
        start = new int[size + 1];
        for (int v = 0; v < size; v++) start[v + 1] = start[v] + entries(v).size();
        neighbour = new int[start[size]];
        weight = new double[start[size]];
        lower = new double[size];
        upper = new double[size];
        for (int v = 0; v < size; v++) addEdges(v);
        for (int i = 0; i < model.rowCount(); i++) {
            lower[variableCount + i] = -model.row(i).side(-sign(i));
            upper[variableCount + i] = model.row(i).side(sign(i));
        }
        edgeHash = new int[weight.length];
        Arrays.setAll(edgeHash, edge -> hash(0, weight[edge]));
        weightTo = new double[size];
        Arrays.fill(weightTo, Double.NaN);
    }

    private Terms entries(int v) {
        return v < variableCount
                ? model.column(v)
                : model.row(v - variableCount).terms();
    }

    private int sign(int row) {
        return model.row(row).upper() == Double.POSITIVE_INFINITY ? -1 : 1;
    }

    private void addEdges(int v) {
        Terms terms = entries(v);
        for (int k = 0; k < terms.size(); k++) {
            neighbour[start[v] + k] = terms.index(k) + (v < variableCount ? variableCount : 0);
            weight[start[v] + k] = terms.value(k) * sign(v < variableCount ? terms.index(k) : v - variableCount);
        }
    }

    private static int hash(int seed, double value) {
        return Long.hashCode(Hashes.of(seed + 1, value + 0.0));
    }

    /** Sets the bounds that a symmetry must respect: for each variable the lower, and then the negated upper. */
    void setBounds(double[] bySide) {
        for (int j = 0; j < variableCount; j++) {
            lower[j] = bySide[2 * j];
            upper[j] = -bySide[2 * j + 1];
        }
    }

    boolean isInteger(int v) {
        return v < variableCount && model.isInteger(v);
    }

    /** Returns 0 for an integer variable, 1 for an implied one, 2 for a continuous one, and 3 for a row. */
    int kind(int v) {
        return v >= variableCount ? 3 : model.isInteger(v) ? 0 : model.isIntegral(v) ? 1 : 2;
    }

    private double cost(int v) {
        return v < variableCount ? model.cost(v) : 0;
    }

    /** Returns a hash of a vertex's cost and bounds. */
    int colour(int v) {
        return hash(hash(hash(0, cost(v)), lower[v]), upper[v]);
    }

    /**
     * Tells whether a map of the vertices is an automorphism. It compares the numbers themselves, and trusts no hash.
     */
    boolean isAutomorphism(int[] image) {
        boolean[] reached = new boolean[size];
        for (int v = 0; v < size; v++) {
            int w = image[v];
            if (reached[w] || (w != v && !(areAlike(v, w) && keepsEdges(v, image)))) return false;
            reached[w] = true;
        }
        return true;
    }

    private boolean areAlike(int v, int w) {
        return kind(v) == kind(w)
                && cost(v) == cost(w)
                && lower[v] == lower[w]
                && upper[v] == upper[w]
                && start[v + 1] - start[v] == start[w + 1] - start[w];
    }

    private boolean keepsEdges(int v, int[] image) {
        int w = image[v];
        for (int edge = start[w]; edge < start[w + 1]; edge++) weightTo[neighbour[edge]] = weight[edge];
        int kept = start[v];
        while (kept < start[v + 1] && weightTo[image[neighbour[kept]]] == weight[kept]) kept++;
        for (int edge = start[w]; edge < start[w + 1]; edge++) weightTo[neighbour[edge]] = Double.NaN;
        return kept == start[v + 1];
    }
}
