import dev.farkas.simplex.part.BasisMatrix;
import dev.farkas.simplex.part.Factorisation;
import dev.farkas.simplex.part.VectorView;
import dev.farkas.simplex.part.WorkVector;
import java.util.ArrayList;
import java.util.List;

/** Keeps the inverse of the basis as a dense matrix, as the first revised simplex codes did. */
public final class ExplicitInverse implements Factorisation {
    private double[][] inverse;
    private int updates;

    public String name() {
        return "explicit-inverse";
    }

    /** Starts from the identity, and brings in each column at the free row where it is largest. */
    public void factorise(BasisMatrix basis) {
        int size = basis.size();
        inverse = new double[size][size];
        List<Integer> freeRows = new ArrayList<>();
        for (int row = 0; row < size; row++) {
            inverse[row][row] = 1;
            freeRows.add(row);
        }
        double[][] byColumn = new double[size][];
        for (int column = 0; column < size; column++) {
            WorkVector solved = new WorkVector(size);
            for (int k = basis.start(column); k < basis.end(column); k++) solved.add(basis.row(k), basis.value(k));
            solve(solved);
            int best = freeRows.get(0);
            for (int row : freeRows) best = Math.abs(solved.get(row)) > Math.abs(solved.get(best)) ? row : best;
            if (Math.abs(solved.get(best)) < 1e-11) continue;
            eliminate(best, solved);
            byColumn[column] = inverse[best];
            freeRows.remove(Integer.valueOf(best));
            basis.budget().checkpoint((long) size * solved.count());
        }
        for (int column = 0; column < size; column++) {
            if (byColumn[column] == null) basis.reportDependent(column, freeRows.remove(0));
        }
        inverse = byColumn;
        updates = 0;
    }

    public void solve(WorkVector vector) {
        double[] x = new double[inverse.length];
        for (int i = 0; i < x.length; i++) {
            for (int k = 0; k < vector.count(); k++) x[i] += inverse[i][vector.index(k)] * vector.get(vector.index(k));
        }
        System.arraycopy(x, 0, vector.values(), 0, x.length);
        vector.relist();
    }

    public void solveTransposed(WorkVector vector) {
        double[] y = new double[inverse.length];
        for (int k = 0; k < vector.count(); k++) addMultiple(y, vector.get(vector.index(k)), inverse[vector.index(k)]);
        System.arraycopy(y, 0, vector.values(), 0, y.length);
        vector.relist();
    }

    public boolean update(int place, VectorView solved) {
        eliminate(place, solved);
        return ++updates < 100;
    }

    private void eliminate(int place, VectorView solved) {
        for (int i = 0; i < inverse.length; i++) inverse[place][i] /= solved.get(place);
        for (int k = 0; k < solved.count(); k++) {
            int row = solved.index(k);
            if (row != place) addMultiple(inverse[row], -solved.get(row), inverse[place]);
        }
    }

    private static void addMultiple(double[] target, double factor, double[] source) {
        for (int i = 0; i < target.length; i++) target[i] += factor * source[i];
    }
}
