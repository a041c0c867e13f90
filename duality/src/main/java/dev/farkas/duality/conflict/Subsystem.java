package dev.farkas.duality.conflict;

import dev.farkas.duality.Bound;
import dev.farkas.duality.program.Items;
import dev.farkas.linear.BulkBuilder;
import dev.farkas.linear.LinearCertificate;
import dev.farkas.linear.LinearProgram;
import dev.farkas.linear.SparseMatrix;
import dev.farkas.number.RealVector;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/**
 * Some rows and bounds of a program, as a program of their own. The members are numbered: the rows first, and then the
 * lower and upper bound of each variable.
 */
final class Subsystem {
    /** A combined coefficient below this share of its terms is rounding, and leans on no bound. */
    private static final double ROUNDING = 1e-13;

    private final LinearProgram whole;
    private final Items items;
    private final BitSet members;
    private final LinearProgram program;

    /** The original index of each row and variable of {@link #program}. */
    private final int[] rows;

    private final List<Integer> variables = new ArrayList<>();

    private Subsystem(LinearProgram whole, BitSet members) {
        this.whole = whole;
        this.members = members;
        items = new Items(whole);
        rows = members.get(0, whole.rowCount()).stream().toArray();
        BulkBuilder model = LinearProgram.bulkBuilder().setName(whole.name()).setObjectiveName(whole.objectiveName());
        int[] newRow = new int[whole.rowCount()];
        Arrays.fill(newRow, -1);
        for (int i : rows) {
            int item = whole.variableCount() + i;
            newRow[i] = model.addRow(items.name(item));
            for (int side = -1; side <= 1; side += 2) {
                Items.setBound(model, true, newRow[i], side, items.bound(item, side));
            }
        }
        for (int j = 0; j < whole.variableCount(); j++) addVariable(model, j, newRow);
        program = model.build();
    }

    static Subsystem whole(LinearProgram program) {
        BitSet members = new BitSet();
        members.set(0, program.rowCount());
        for (int j = 0; j < program.variableCount(); j++) {
            members.set(program.rowCount() + 2 * j, program.lower().isFinite(j));
            members.set(program.rowCount() + 2 * j + 1, program.upper().isFinite(j));
        }
        return new Subsystem(program, members);
    }

    private int member(int variable, int side) {
        return whole.rowCount() + 2 * variable + (side < 0 ? 0 : 1);
    }

    private void addVariable(BulkBuilder model, int j, int[] newRow) {
        SparseMatrix matrix = whole.matrix();
        boolean occurs = members.get(member(j, -1)) || members.get(member(j, 1));
        for (int k = matrix.start(j); k < matrix.end(j) && !occurs; k++) occurs = newRow[matrix.row(k)] >= 0;
        if (!occurs) return;
        int column = model.addVariable(items.name(j));
        variables.add(j);
        for (int side = -1; side <= 1; side += 2) {
            Items.setBound(model, false, column, side, members.get(member(j, side)) ? items.bound(j, side) : null);
        }
        for (int k = matrix.start(j); k < matrix.end(j); k++) {
            if (newRow[matrix.row(k)] >= 0) model.addEntry(newRow[matrix.row(k)], column, matrix.values(), k);
        }
    }

    LinearProgram program() {
        return program;
    }

    Subsystem without(int member) {
        BitSet rest = (BitSet) members.clone();
        rest.clear(member);
        return new Subsystem(whole, rest);
    }

    /** Returns the members that a proof of this subsystem's infeasibility uses. */
    Subsystem usedBy(LinearCertificate proof) {
        BitSet used = new BitSet();
        if (proof instanceof LinearCertificate.CrossedBounds crossed && crossed.isRow()) {
            used.set(rows[crossed.index()]);
        } else if (proof instanceof LinearCertificate.CrossedBounds crossed) {
            used.set(member(variables.get(crossed.index()), -1), member(variables.get(crossed.index()), 1) + 1);
        } else {
            RealVector y = ((LinearCertificate.Infeasible) proof).multipliers();
            for (int i = 0; i < rows.length; i++) used.set(rows[i], y.signum(i) != 0);
            RealVector negated = program.reducedCosts(y);
            SparseMatrix matrix = program.matrix();
            for (int j = 0; j < variables.size(); j++) {
                double size = 0;
                for (int k = matrix.start(j); k < matrix.end(j); k++) {
                    size += Math.abs(matrix.values().get(k) * y.get(matrix.row(k)));
                }
                boolean leans = y.isExact() ? negated.signum(j) != 0 : Math.abs(negated.get(j)) > ROUNDING * size;
                if (leans) used.set(member(variables.get(j), -negated.signum(j)));
            }
        }
        used.and(members);
        return new Subsystem(whole, used);
    }

    /** Returns the lowest member outside a set, or -1. */
    int firstMemberNotIn(BitSet excluded) {
        BitSet rest = (BitSet) members.clone();
        rest.andNot(excluded);
        return rest.nextSetBit(0);
    }

    List<Bound> members() {
        int rowCount = whole.rowCount();
        return members.stream()
                .mapToObj(member -> member < rowCount
                        ? items.describe(whole.variableCount() + member, 0)
                        : items.describe((member - rowCount) / 2, (member - rowCount) % 2 == 0 ? -1 : 1))
                .toList();
    }
}
