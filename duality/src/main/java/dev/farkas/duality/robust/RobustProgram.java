package dev.farkas.duality.robust;

import dev.farkas.duality.dual.Dual;
import dev.farkas.duality.program.Items;
import dev.farkas.duality.program.Solves;
import dev.farkas.duality.robust.Uncertainty.Effect;
import dev.farkas.linear.BulkBuilder;
import dev.farkas.linear.LinearCertificate;
import dev.farkas.linear.LinearProgram;
import dev.farkas.linear.SparseMatrix;
import dev.farkas.number.Rational;
import dev.farkas.number.RealVector;
import dev.farkas.problem.Precision;
import dev.farkas.problem.Status;
import dev.farkas.solve.Settings;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * A program some of whose rows and costs are uncertain, each independently of the others. It is immutable.
 *
 * <p>The most that uncertainty can add to a row is a linear program whose costs depend on x. Its dual has the same
 * value and is linear in x, so writing that dual into the row gives the robust counterpart.
 */
public final class RobustProgram {
    /** The key of the objective among those of the rows. */
    private static final int OBJECTIVE = -1;

    private final LinearProgram nominal;
    private final Map<Integer, Uncertainty> uncertain;

    private RobustProgram(LinearProgram nominal, Map<Integer, Uncertainty> uncertain) {
        this.nominal = nominal;
        this.uncertain = uncertain;
    }

    /** Starts with nothing uncertain. */
    public static RobustProgram of(LinearProgram nominal) {
        return new RobustProgram(nominal, Map.of());
    }

    /**
     * Returns a copy in which a row's coefficients are uncertain.
     *
     * @throws IllegalArgumentException if the set is empty, or is for a program with other variables
     */
    public RobustProgram withRow(int row, Uncertainty uncertainty) {
        return with(Objects.checkIndex(row, nominal.rowCount()), uncertainty);
    }

    /** Returns a copy in which the costs are uncertain. */
    public RobustProgram withCosts(Uncertainty uncertainty) {
        return with(OBJECTIVE, uncertainty);
    }

    private RobustProgram with(int key, Uncertainty uncertainty) {
        if (uncertainty.variableCount != nominal.variableCount()) {
            throw new IllegalArgumentException("the uncertainty is for " + uncertainty.variableCount
                    + " variables, not " + nominal.variableCount());
        }
        LinearCertificate origin =
                new LinearCertificate.Feasible(RealVector.of(new double[uncertainty.factors.variableCount()]));
        Solves exactly = new Solves(Settings.defaults().withPrecision(Precision.EXACT));
        if (!uncertainty.factors.check(origin, Precision.EXACT).passed()
                && exactly.solve(uncertainty.factors).status() == Status.INFEASIBLE) {
            throw new IllegalArgumentException("the uncertainty set is empty");
        }
        Map<Integer, Uncertainty> more = new TreeMap<>(uncertain);
        more.put(key, uncertainty);
        return new RobustProgram(nominal, more);
    }

    /**
     * Returns the program whose optimum is the best point that is feasible in every case, with its objective in the
     * worst case. The nominal variables and rows come first. An uncertain row keeps its name for one side; if it has
     * two, the lower becomes a new row.
     */
    public LinearProgram counterpart() {
        return new Counterpart().build();
    }

    /** Returns the worst that the objective can be at a point. */
    public WorstCase worstObjective(RealVector point, Settings settings) {
        Rational value = nominal.constant();
        for (int j = 0; j < nominal.variableCount(); j++) {
            value = value.add(nominal.costs().exact(j).multiply(point.exact(j)));
        }
        return worst(uncertain.get(OBJECTIVE), nominal.sense().sign(), value, point, settings);
    }

    /** Returns the most that a row can be at a point, which is the worst case for its upper side. */
    public WorstCase highestActivity(int row, RealVector point, Settings settings) {
        return worst(uncertain.get(row), 1, activity(row, point), point, settings);
    }

    /** Returns the least that a row can be at a point, which is the worst case for its lower side. */
    public WorstCase lowestActivity(int row, RealVector point, Settings settings) {
        return worst(uncertain.get(row), -1, activity(row, point), point, settings);
    }

    private Rational activity(int row, RealVector point) {
        Rational sum = Rational.ZERO;
        for (int j = 0; j < nominal.variableCount(); j++) {
            sum = sum.add(nominal.entry(row, j).multiply(point.exact(j)));
        }
        return sum;
    }

    private WorstCase worst(@Nullable Uncertainty set, int way, Rational value, RealVector point, Settings settings) {
        Solves solves = new Solves(settings);
        Rational[] changes = new Rational[nominal.variableCount()];
        Arrays.fill(changes, Rational.ZERO);
        if (set == null) return new WorstCase(value, Items.vector(changes, solves.isExact()));
        BulkBuilder harm = set.factors.toBuilder();
        for (Effect effect : set.effects) {
            harm.setCost(
                    effect.factor(),
                    effect.amount().multiply(point.exact(effect.variable())).multiply(Rational.of(way)));
        }
        LinearCertificate found = solves.solve(harm.build()).certificate().orElseThrow();
        RealVector factors = found instanceof LinearCertificate.Optimal optimal
                ? optimal.point()
                : ((LinearCertificate.Unbounded) found).ray();
        Rational total = value;
        for (Effect effect : set.effects) {
            Rational change = effect.amount().multiply(factors.exact(effect.factor()));
            changes[effect.variable()] = changes[effect.variable()].add(change);
            total = total.add(change.multiply(point.exact(effect.variable())));
        }
        return new WorstCase(found.claim() == Status.OPTIMAL ? total : null, Items.vector(changes, solves.isExact()));
    }

    /** Writes the dual of each uncertainty set into a copy of the nominal program. */
    private final class Counterpart {
        private final BulkBuilder model = nominal.toBuilder();
        private final Set<String> taken = new HashSet<>(nominal.variableNames());

        LinearProgram build() {
            taken.addAll(nominal.rowNames());
            int[] lowerRow = splitTwoSidedRows();
            uncertain.forEach((row, set) -> {
                if (row == OBJECTIVE) {
                    protect(OBJECTIVE, nominal.sense().sign(), set, nominal.objectiveName());
                    return;
                }
                String name = nominal.rowNames().get(row);
                if (nominal.rowUpper().isFinite(row)) protect(row, 1, set, name + ".high");
                if (nominal.rowLower().isFinite(row)) protect(lowerRow[row], -1, set, name + ".low");
            });
            return model.build();
        }

        /** Returns the row that holds the lower side of each row. */
        private int[] splitTwoSidedRows() {
            int[] lowerRow = new int[nominal.rowCount()];
            for (int i = 0; i < lowerRow.length; i++) {
                boolean split = uncertain.containsKey(i)
                        && nominal.rowLower().isFinite(i)
                        && nominal.rowUpper().isFinite(i);
                lowerRow[i] = split ? model.addRow(fresh(nominal.rowNames().get(i) + ".low")) : i;
                if (split) {
                    model.setRowLower(lowerRow[i], nominal.rowLower().exact(i))
                            .setRowLower(i, Double.NEGATIVE_INFINITY);
                }
            }
            SparseMatrix matrix = nominal.matrix();
            for (int j = 0; j < nominal.variableCount(); j++) {
                for (int k = matrix.start(j); k < matrix.end(j); k++) {
                    if (lowerRow[matrix.row(k)] != matrix.row(k)) {
                        model.addEntry(lowerRow[matrix.row(k)], j, matrix.values(), k);
                    }
                }
            }
            return lowerRow;
        }

        /** Adds to a row, or to the objective, the most (way 1) or the least (-1) that the set can add to it. */
        private void protect(int target, int way, Uncertainty set, String prefix) {
            LinearProgram dual = Dual.of(set.factors).program();
            Items items = new Items(dual);
            List<Integer> placed = new ArrayList<>();
            for (int item = 0; item < items.count(); item++) {
                String name = fresh(prefix + "." + items.name(item));
                placed.add(items.isRow(item) ? model.addRow(name) : model.addVariable(name));
                for (int side = -1; side <= 1; side += 2) {
                    Items.setBound(model, items.isRow(item), placed.get(item), side, items.bound(item, side));
                }
            }
            List<Integer> rows = placed.subList(dual.variableCount(), placed.size());
            for (int j = 0; j < dual.variableCount(); j++) {
                for (int k = dual.matrix().start(j); k < dual.matrix().end(j); k++) {
                    model.addEntry(
                            rows.get(dual.matrix().row(k)),
                            placed.get(j),
                            dual.matrix().values(),
                            k);
                }
                Rational cost = dual.costs().exact(j).multiply(Rational.of(way));
                if (target == OBJECTIVE) {
                    model.setCost(placed.get(j), cost);
                } else {
                    model.addEntry(target, placed.get(j), cost);
                }
            }
            for (Effect effect : set.effects) {
                model.addEntry(
                        rows.get(effect.factor()),
                        effect.variable(),
                        effect.amount().multiply(Rational.of(-way)));
            }
        }

        private String fresh(String wanted) {
            String name = wanted;
            while (!taken.add(name)) name += "_";
            return name;
        }
    }
}
