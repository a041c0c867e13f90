package dev.farkas.duality.dual;

import dev.farkas.duality.program.Items;
import dev.farkas.duality.program.Solves;
import dev.farkas.linear.BulkBuilder;
import dev.farkas.linear.LinearCertificate.Infeasible;
import dev.farkas.linear.LinearCertificate.Optimal;
import dev.farkas.linear.LinearCertificate.Unbounded;
import dev.farkas.linear.LinearProgram;
import dev.farkas.linear.Sense;
import dev.farkas.linear.SparseMatrix;
import dev.farkas.number.Rational;
import dev.farkas.number.RealVector;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;

/**
 * The dual of a linear program, which has the opposite sense and the same optimal value, and the maps between their
 * solutions.
 *
 * <p>Each primal variable gives a row of the same name. Each primal row gives a variable of the same name, whose value
 * is that row's dual; a row with two sides gives {@code r.lower} and {@code r.upper}. A bound other than zero gives a
 * variable {@code x.lower}, {@code x.upper} or {@code x.fixed}. A bound of zero only turns the row into an inequality,
 * so the textbook forms have their textbook duals.
 */
public final class Dual {
    /** A dual variable prices one side of a primal variable or row; side 0 stands for both, when they are equal. */
    private record Price(int item, int side) {}

    private final LinearProgram primal;
    private final Items items;
    private final int sense;
    private final List<Price> prices = new ArrayList<>();
    private final LinearProgram program;

    private Dual(LinearProgram primal) {
        this.primal = primal;
        items = new Items(primal);
        sense = primal.sense().sign();
        BulkBuilder model = LinearProgram.bulkBuilder()
                .setName(primal.name().isEmpty() ? "" : primal.name() + ".dual")
                .setObjectiveName(primal.objectiveName())
                .setSense(sense > 0 ? Sense.MAXIMIZE : Sense.MINIMIZE)
                .setConstant(primal.constant());
        int variables = primal.variableCount();
        for (int j = 0; j < variables; j++) addRow(model, j);
        Set<String> taken = new HashSet<>(primal.rowNames());
        int[] firstPrice = new int[primal.rowCount() + 1];
        for (int i = 0; i < primal.rowCount(); i++) {
            addPrices(model, variables + i, taken);
            firstPrice[i + 1] = prices.size();
        }
        SparseMatrix matrix = primal.matrix();
        for (int j = 0; j < variables; j++) {
            for (int k = matrix.start(j); k < matrix.end(j); k++) {
                for (int price = firstPrice[matrix.row(k)]; price < firstPrice[matrix.row(k) + 1]; price++) {
                    model.addEntry(j, price, matrix.values(), k);
                }
            }
            addPrices(model, j, taken);
        }
        program = model.build();
    }

    /**
     * Forms the dual, exactly, in time linear in the size of the program.
     *
     * @throws dev.farkas.plugin.UsageException if the program has integer variables
     */
    public static Dual of(LinearProgram primal) {
        Solves.requireContinuous(primal);
        return new Dual(primal);
    }

    /** The price of a zero bound costs nothing, so it serves as the row's slack. */
    private void addRow(BulkBuilder model, int variable) {
        int row = model.addRow(items.name(variable));
        for (int side = -1; side <= 1; side += 2) {
            boolean open = Rational.ZERO.equals(items.bound(variable, sense * side));
            Items.setBound(model, true, row, side, open ? null : primal.costs().exact(variable));
        }
    }

    private void addPrices(BulkBuilder model, int item, Set<String> taken) {
        List<Integer> sides = new ArrayList<>();
        for (int side : items.isFixed(item) ? List.of(0) : List.of(-1, 1)) {
            Rational bound = items.bound(item, side);
            if (bound != null && (items.isRow(item) || !bound.isZero())) sides.add(side);
        }
        if (sides.isEmpty() && items.isRow(item)) {
            model.addVariable(items.name(item), 0, 0, 0);
            prices.add(new Price(item, 0));
        }
        for (int side : sides) {
            String name = items.name(item);
            if (sides.size() > 1 || !items.isRow(item)) {
                name += side == 0 ? ".fixed" : side < 0 ? ".lower" : ".upper";
                while (!taken.add(name)) name += "_";
            }
            int price = model.addVariable(
                    name,
                    0,
                    sense * side < 0 ? 0 : Double.NEGATIVE_INFINITY,
                    sense * side > 0 ? 0 : Double.POSITIVE_INFINITY);
            model.setCost(price, Objects.requireNonNull(items.bound(item, side)));
            if (!items.isRow(item)) model.addEntry(item, price, 1);
            prices.add(new Price(item, side));
        }
    }

    /** Returns the dual program. */
    public LinearProgram program() {
        return program;
    }

    /** Returns the primal optimum that an optimum of the dual gives: the point and the duals change places. */
    public Optimal toPrimal(Optimal ofDual) {
        return new Optimal(ofDual.duals(), rowSums(ofDual.point(), 1));
    }

    /** Returns the proof that the primal is infeasible, from a ray of the dual. The primal's bounds must not cross. */
    public Infeasible toPrimal(Unbounded ofDual) {
        return new Infeasible(rowSums(ofDual.ray(), sense));
    }

    /** Returns the optimum of the dual that a primal optimum gives. */
    public Optimal toDual(Optimal ofPrimal) {
        RealVector duals = ofPrimal.duals();
        RealVector reducedCosts = primal.reducedCosts(duals);
        Rational[] point = new Rational[prices.size()];
        Arrays.setAll(point, k -> {
            Price price = prices.get(k);
            Rational value = (items.isRow(price.item) ? duals : reducedCosts).exact(items.index(price.item));
            return sense * price.side * value.signum() > 0 ? Rational.ZERO : value;
        });
        return new Optimal(Items.vector(point, ofPrimal.isExact()), ofPrimal.point());
    }

    /** Returns the proof that the dual is infeasible, from a ray of the primal. */
    public Infeasible toDual(Unbounded ofPrimal) {
        Rational[] multipliers = new Rational[primal.variableCount()];
        Arrays.setAll(multipliers, j -> ofPrimal.ray().exact(j).multiply(Rational.of(-sense)));
        return new Infeasible(Items.vector(multipliers, ofPrimal.isExact()));
    }

    private RealVector rowSums(RealVector byPrice, int sign) {
        Rational[] sums = new Rational[primal.rowCount()];
        Arrays.fill(sums, Rational.ZERO);
        for (int k = 0; k < prices.size(); k++) {
            int item = prices.get(k).item;
            if (items.isRow(item)) {
                sums[items.index(item)] =
                        sums[items.index(item)].add(byPrice.exact(k).multiply(Rational.of(sign)));
            }
        }
        return Items.vector(sums, byPrice.isExact());
    }
}
