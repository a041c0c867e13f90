package dev.farkas.nonlinear.algebra;

import dev.farkas.solve.Budget;

/**
 * One dense symmetric block of a multifrontal factorisation, as the rows of its lower triangle. Pivots are taken from
 * the last row upwards. So a pivot's row stays where it is, as a row of D Lᵀ; the rows that are left are the Schur
 * complement; and every inner loop runs over the same indices of its arrays, which the compiler vectorises.
 */
final class Front {
    /** In an equilibrated matrix, a column with nothing larger is taken for zero. */
    private static final double TINY = 1e-18;

    /** How many pivots are applied to the remaining rows in one pass. */
    private static final int PANEL = 32;
    /**
     * What an entry in a dense row counts for against a pivot. Growth there touches only the last few rows, whereas
     * delaying all that such a row meets would gather the whole matrix in one front.
     */
    private static final double DENSE_SHARE = 1e-8;

    final int[] variables;
    final double[][] rows;

    /** The rows before this one have not been eliminated. */
    int left;

    int negatives;
    int zeros;

    /** The rows before this one are not fully summed, and cannot be pivots. */
    private final int border;
    /** The rows before this one are nearly dense in the whole matrix, and belong to the border. */
    private final int dense;

    /** The diagonal of D⁻¹, and its entry between a row and the one before. Both count from the border. */
    private final double[] inverse;

    private final double[] coupling;

    Front(int[] variables, int border, int dense) {
        this.dense = dense;
        this.variables = variables;
        this.border = border;
        left = variables.length;
        rows = new double[left][];
        for (int i = 0; i < left; i++) rows[i] = new double[i + 1];
        inverse = new double[left - border];
        coupling = new double[left - border + 1];
    }

    void add(int i, int j, double amount) {
        rows[Math.max(i, j)][Math.min(i, j)] += amount;
    }

    /** Adds a child's Schur complement, which the child then lets go. */
    void absorb(Front child, int[] placeOf, int[] places) {
        for (int i = 0; i < child.left; i++) {
            places[i] = placeOf[child.variables[i]];
            double[] source = child.rows[i];
            if (i < child.border) {
                double[] target = rows[places[i]];
                for (int j = 0; j <= i; j++) target[places[j]] += source[j];
            } else {
                for (int j = 0; j <= i; j++) add(places[i], places[j], source[j]);
            }
            child.rows[i] = child.inverse;
        }
    }

    /** Returns how many fully summed rows had no stable pivot, and are left for the parent. */
    int delayed() {
        return left - border;
    }

    /** Takes pivots of one or two rows for as long as there is one that lets nothing grow by over 1 / threshold. */
    void eliminate(double threshold, Budget budget) {
        int applied = left;
        while (left > border) {
            int last = left - 1;
            update(last, applied);
            double largest = 0;
            for (int j = 0; j < last; j++) {
                double size = Math.abs(rows[last][j]) * (j < dense ? DENSE_SHARE : 1);
                if (size > largest) largest = size;
            }
            if (Math.abs(rows[last][last]) > Math.max(TINY, threshold * largest)) {
                takeSingle();
                if (applied - left < PANEL) continue;
                updateFirst(left, applied, budget);
                applied = left;
            } else {
                updateFirst(last, applied, budget);
                applied = left;
                if (!search(threshold)) break;
            }
        }
        updateFirst(left, applied, budget);
        if (border == 0 && left > 0) {
            zeros += left; // only NaN can leave a root without a pivot
            left = 0;
        }
    }

    private boolean search(double threshold) {
        for (int c = left - 1; c >= border; c--) {
            double largest = largestBeside(c, c);
            if (Math.max(largest, Math.abs(at(c, c))) <= TINY || Math.abs(at(c, c)) >= threshold * largest) {
                swap(c, left - 1);
                takeSingle();
                return true;
            }
            int mate = c;
            for (int r = border; r < left; r++) {
                if (r != c && (mate == c || Math.abs(at(r, c)) > Math.abs(at(mate, c)))) mate = r;
            }
            if (mate != c && isStablePair(c, mate, threshold)) {
                swap(Math.max(c, mate), left - 1);
                swap(Math.min(c, mate), left - 2);
                takePair();
                return true;
            }
        }
        return false;
    }

    /** The test of Duff and Reid, and one against a determinant that is all cancellation. */
    private boolean isStablePair(int p, int q, double threshold) {
        double between = Math.abs(at(p, q));
        double determinant = Math.abs(at(p, p) * at(q, q) - between * between);
        double besideP = largestBeside(p, q);
        double besideQ = largestBeside(q, p);
        return between > TINY
                && determinant >= 0.1 * between * between
                && threshold * (Math.abs(at(q, q)) * besideP + between * besideQ) <= determinant
                && threshold * (Math.abs(at(p, p)) * besideQ + between * besideP) <= determinant;
    }

    private double largestBeside(int c, int skipped) {
        double largest = 0;
        for (int r = 0; r < left; r++) {
            if (r != c && r != skipped) largest = Math.max(largest, Math.abs(at(r, c)) * (r < dense ? DENSE_SHARE : 1));
        }
        return largest;
    }

    private void takeSingle() {
        int p = --left;
        if (Math.abs(rows[p][p]) <= TINY * TINY || (Math.abs(rows[p][p]) <= TINY && largestBeside(p, p) <= TINY)) {
            zeros++;
            return;
        }
        inverse[p - border] = 1 / rows[p][p];
        if (rows[p][p] < 0) negatives++;
    }

    private void takePair() {
        int p = left - 1;
        int q = left - 2;
        double determinant = rows[p][p] * rows[q][q] - rows[p][q] * rows[p][q];
        inverse[p - border] = rows[q][q] / determinant;
        inverse[q - border] = rows[p][p] / determinant;
        coupling[p - border] = -rows[p][q] / determinant;
        rows[p][q] = 0;
        negatives += determinant < 0 ? 1 : rows[p][p] < 0 ? 2 : 0;
        left = q;
    }

    private double at(int i, int j) {
        return i >= j ? rows[i][j] : rows[j][i];
    }

    /** Exchanges two rows and their columns, where a is not after b. */
    private void swap(int a, int b) {
        if (a == b) return;
        for (int k = 0; k < rows.length; k++) {
            if (k != a && k != b) exchange(Math.max(k, a), Math.min(k, a), Math.max(k, b), Math.min(k, b));
        }
        exchange(a, a, b, b);
        int variable = variables[a];
        variables[a] = variables[b];
        variables[b] = variable;
    }

    private void exchange(int i, int j, int k, int l) {
        double entry = rows[i][j];
        rows[i][j] = rows[k][l];
        rows[k][l] = entry;
    }

    private void updateFirst(int count, int applied, Budget budget) {
        budget.checkpoint(1 + (long) count * count * (applied - left) / 16);
        for (int i = 0; i < count; i++) update(i, applied);
    }

    /** Applies to one row the pivots from {@code left} up to those that it has had, four at a time. */
    private void update(int i, int applied) {
        int p = left;
        for (; p + 4 <= applied; p += 4) subtractFour(rows[i], p, i);
        for (; p < applied; p++) {
            double factor = multiplier(p, i);
            if (factor != 0) subtract(rows[i], factor, rows[p], i + 1);
        }
    }

    private void subtractFour(double[] target, int p, int i) {
        double a = multiplier(p, i);
        double b = multiplier(p + 1, i);
        double c = multiplier(p + 2, i);
        double d = multiplier(p + 3, i);
        double[] first = rows[p];
        double[] second = rows[p + 1];
        double[] third = rows[p + 2];
        double[] fourth = rows[p + 3];
        for (int j = 0; j < target.length; j++) {
            target[j] -= a * first[j] + b * second[j] + c * third[j] + d * fourth[j];
        }
    }

    private static void subtract(double[] target, double factor, double[] source, int count) {
        for (int j = 0; j < count; j++) target[j] -= factor * source[j];
    }

    /** Returns the entry of L in row i and the column of pivot p. */
    private double multiplier(int p, int i) {
        int k = p - border;
        if (coupling[k] != 0) return inverse[k] * rows[p][i] + coupling[k] * rows[p - 1][i];
        if (coupling[k + 1] != 0) return inverse[k] * rows[p][i] + coupling[k + 1] * rows[p + 1][i];
        return inverse[k] * rows[p][i];
    }

    /** Does this front's part of a solve with L. */
    void forward(double[] x, double[] local) {
        for (int i = 0; i < rows.length; i++) local[i] = x[variables[i]];
        for (int p = rows.length - 1; p >= left; p--) {
            int k = p - border;
            double factor = inverse[k] * local[p];
            if (coupling[k] != 0) factor += coupling[k] * local[p - 1];
            if (coupling[k + 1] != 0) factor += coupling[k + 1] * local[p + 1];
            subtract(local, factor, rows[p], p);
        }
        for (int i = 0; i < rows.length; i++) x[variables[i]] = local[i];
    }

    /** Does this front's part of a solve with D Lᵀ. */
    void backward(double[] x, double[] local) {
        for (int i = 0; i < rows.length; i++) local[i] = x[variables[i]];
        int p = left;
        while (p < rows.length) {
            int k = p - border;
            double rest = remainder(p, local);
            local[p] = inverse[k] * rest;
            if (coupling[k + 1] != 0) {
                double other = remainder(p + 1, local);
                local[p] += coupling[k + 1] * other;
                local[++p] = inverse[k + 1] * other + coupling[k + 1] * rest;
            }
            p++;
        }
        for (int i = left; i < rows.length; i++) x[variables[i]] = local[i];
    }

    private double remainder(int p, double[] local) {
        double[] row = rows[p];
        double rest = local[p];
        for (int j = 0; j < p; j++) rest -= row[j] * local[j];
        return rest;
    }
}
