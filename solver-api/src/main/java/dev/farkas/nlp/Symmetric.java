package dev.farkas.nlp;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;

/** The checker's sparse symmetric matrix, with a plain Cholesky test of definiteness. */
final class Symmetric {
    /** An elimination that takes more sparse steps than this is given up, and shows nothing. */
    private static final long MOST_STEPS = 5_000_000;

    /** The most rows that are eliminated in a dense array. */
    private static final int MOST_DENSE = 2000;

    private final Map<Integer, Map<Integer, Double>> rows = new HashMap<>();

    /** Adds to the entry (i, j), which is also the entry (j, i). */
    void add(int i, int j, double amount) {
        if (amount == 0) return;
        rows.computeIfAbsent(i, key -> new HashMap<>(4)).merge(j, amount, Double::sum);
        if (i != j) rows.computeIfAbsent(j, key -> new HashMap<>(4)).merge(i, amount, Double::sum);
    }

    /** Adds a multiple of v vᵀ. */
    void addSquare(Map<Integer, Double> v, double factor) {
        v.forEach((i, a) -> v.forEach((j, b) -> {
            if (i >= j) add(i, j, factor * a * b);
        }));
    }

    /** Adds a multiple of another matrix. */
    void add(Symmetric other, double factor) {
        other.rows.forEach((i, row) -> row.forEach((j, entry) -> {
            if (i >= j) add(i, j, factor * entry);
        }));
    }

    Map<Integer, Double> row(int i) {
        return rows.getOrDefault(i, Map.of());
    }

    /** Takes out a row and its column, and returns the row. */
    Map<Integer, Double> remove(int i) {
        Map<Integer, Double> row = rows.remove(i);
        if (row == null) return new HashMap<>();
        for (int j : row.keySet()) {
            if (j != i) row(j).remove(i);
        }
        return row;
    }

    /** Returns the largest sum of magnitudes in a row, which bounds every eigenvalue, with variables in some units. */
    double norm(double[] units) {
        double norm = 0;
        for (int i : rows.keySet()) {
            double sum = 0;
            for (Map.Entry<Integer, Double> entry : row(i).entrySet()) {
                sum += Math.abs(entry.getValue()) * units[entry.getKey()];
            }
            norm = Math.max(norm, sum * units[i]);
        }
        return norm;
    }

    /** Tells whether it is positive definite once each diagonal entry has grown by a share. This uses the matrix up. */
    boolean isSemidefinite(double share) {
        for (int i : List.copyOf(rows.keySet())) {
            if (row(i).values().stream().allMatch(entry -> entry == 0)) {
                remove(i);
            } else {
                add(i, i, share * row(i).getOrDefault(i, 0.0));
            }
        }
        return isDefinite();
    }

    /** Tells whether elimination, shortest row first, meets only positive pivots. This uses the matrix up. */
    boolean isDefinite() {
        PriorityQueue<Long> queue = new PriorityQueue<>();
        for (int i : rows.keySet()) queue.add(key(i));
        long steps = 0;
        while (!queue.isEmpty()) {
            long key = queue.remove();
            int i = (int) key;
            if (!rows.containsKey(i) || key != key(i)) continue;
            long length = row(i).size();
            if (rows.size() <= MOST_DENSE && 30 * length > rows.size()) return isDenseDefinite();
            Map<Integer, Double> row = remove(i);
            Double pivot = row.remove(i);
            steps += length * length - 9;
            if (pivot == null || !(pivot > 0) || steps > MOST_STEPS) return false;
            addSquare(row, -1 / pivot);
            for (int j : row.keySet()) queue.add(key(j));
        }
        return true;
    }

    private long key(int i) {
        return (long) row(i).size() << 32 | i;
    }

    private boolean isDenseDefinite() {
        List<Integer> left = rows.keySet().stream().sorted().toList();
        double[][] factor = new double[left.size()][];
        for (int i = 0; i < factor.length; i++) {
            factor[i] = new double[i + 1];
            Map<Integer, Double> row = row(left.get(i));
            for (int j = 0; j <= i; j++) {
                double rest = row.getOrDefault(left.get(j), 0.0);
                for (int k = 0; k < j; k++) rest -= factor[i][k] * factor[j][k];
                if (i == j && !(rest > 0)) return false;
                factor[i][j] = i == j ? Math.sqrt(rest) : rest / factor[j][j];
            }
        }
        return true;
    }
}
