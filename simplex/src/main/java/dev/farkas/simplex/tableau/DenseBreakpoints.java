package dev.farkas.simplex.tableau;

import dev.farkas.number.Rational;
import dev.farkas.simplex.oversight.BreakpointList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** Shows a ratio test the rows of a dense tableau in which the entering column is positive. */
final class DenseBreakpoints extends BreakpointList {
    private final ArtificialTableau tableau;
    private final int[] rows;
    private final double[] ratios;
    private int entering;

    /** The basis at which the symbolic perturbation was laid down: each of its variables has a power of ε. */
    private int[] reference = new int[0];

    DenseBreakpoints(ArtificialTableau tableau) {
        super(tableau.rowCount);
        this.tableau = tableau;
        rows = new int[tableau.rowCount];
        ratios = new double[tableau.rowCount];
    }

    void layDownPerturbation() {
        reference = tableau.current.basic.clone();
    }

    void fill(int column, double slope) {
        entering = column;
        reset(slope, tableau.exact ? 0 : ArtificialTableau.ZERO);
        for (int row = 0; row < tableau.rowCount; row++) {
            if (tableau.entrySign(row, column) <= 0) continue;
            double distance = tableau.valueSign(row) > 0 ? tableau.scaledValue(row) : 0;
            double rate = tableau.scaledEntry(row, column);
            rows[count()] = row;
            ratios[count()] = distance / rate;
            add(tableau.basic(row), distance, rate, Double.POSITIVE_INFINITY);
        }
        if (tableau.exact) roundInOrder();
    }

    /** Rounds the exact ratios so that equal ones stay equal, and unequal ones unequal. */
    private void roundInOrder() {
        List<Rational> exact = IntStream.range(0, count())
                .mapToObj(k -> tableau.grid()
                        .exact(rows[k], tableau.side())
                        .divide(tableau.grid().exact(rows[k], entering)))
                .toList();
        int previous = -1;
        for (int k : IntStream.range(0, count())
                .boxed()
                .sorted(Comparator.comparing(exact::get))
                .toList()) {
            ratios[k] = Math.min(exact.get(k).doubleValue(), 1e200);
            if (previous >= 0) {
                boolean tie = exact.get(k).equals(exact.get(previous));
                ratios[k] = tie ? ratios[previous] : Math.max(ratios[k], Math.nextUp(ratios[previous]));
            }
            previous = k;
        }
    }

    int row(int k) {
        return rows[k];
    }

    @Override
    public double ratio(int k) {
        return ratios[k];
    }

    @Override
    public double[] perturbation(int k) {
        double[] terms = new double[reference.length];
        for (int power = 0; power < terms.length; power++) {
            if (tableau.entrySign(rows[k], reference[power]) == 0) continue;
            terms[power] = tableau.exact
                    ? tableau.grid()
                            .exact(rows[k], reference[power])
                            .divide(tableau.grid().exact(rows[k], entering))
                            .doubleValue()
                    : tableau.scaledEntry(rows[k], reference[power]) / rate(k);
        }
        return terms;
    }
}
