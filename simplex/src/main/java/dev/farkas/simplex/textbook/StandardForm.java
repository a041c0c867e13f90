package dev.farkas.simplex.textbook;

import dev.farkas.linear.BulkBuilder;
import dev.farkas.linear.LinearProgram;
import dev.farkas.linear.SparseMatrix;
import dev.farkas.number.Rational;
import dev.farkas.number.RealVector;
import dev.farkas.simplex.Basis;
import dev.farkas.simplex.Basis.Status;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * A program rewritten exactly as {@code A x = b, x ≥ 0} with {@code b ≥ 0}, and the way back to the user's own.
 *
 * <p>A variable becomes its distance from a bound ({@code x'}, or {@code x} if that bound is a lower one of zero), or
 * the difference of {@code x+} and {@code x-} if it is free, or a constant if it is fixed. A second bound becomes an
 * equation {@code bound(x)}. Each finite side of a row becomes an equation, with a slack unless the sides are equal.
 * The slacks come after the other columns. The sense and the objective's value stay as they are; integrality is
 * dropped.
 */
public final class StandardForm {
    private static final int NONE = -1;

    /** A user's variable is {@code origin + x[rising] - x[falling]}, and {@code x[room]} is left to its upper bound. */
    private static final class Image {
        Rational origin = Rational.ZERO;
        int rising = NONE;
        int falling = NONE;
        int room = NONE;
    }

    /** An equation is {@code sign} times one side of a user's row. */
    private record Equation(int index, int sign, int slack, Status side) {}

    private final LinearProgram original;
    private final LinearProgram program;
    private final List<Image> variables = new ArrayList<>();
    private final List<List<Equation>> rows = new ArrayList<>();

    private StandardForm(LinearProgram original) {
        this.original = original;
        this.program = new Writer().write();
    }

    /** Rewrites a program. Bounds that cross give equations that cannot be met. */
    public static StandardForm of(LinearProgram program) {
        return new StandardForm(program);
    }

    /** Returns the program in standard form. */
    public LinearProgram program() {
        return program;
    }

    /** Returns the user's point for a point of the standard form; in fractions if that is. */
    public RealVector userPoint(RealVector point) {
        return combine(point, true);
    }

    /** Returns the user's direction for a direction of the standard form, such as a ray. */
    public RealVector userDirection(RealVector direction) {
        return combine(direction, false);
    }

    private RealVector combine(RealVector x, boolean fromOrigin) {
        List<Rational> values = new ArrayList<>();
        for (Image image : variables) {
            Rational value = fromOrigin ? image.origin : Rational.ZERO;
            if (image.rising != NONE) value = value.add(x.exact(image.rising));
            values.add(image.falling == NONE ? value : value.subtract(x.exact(image.falling)));
        }
        return vector(values, x.isExact());
    }

    /** Returns the duals, or Farkas multipliers, of the user's rows for those of the equations. */
    public RealVector userMultipliers(RealVector multipliers) {
        List<Rational> values = new ArrayList<>();
        for (List<Equation> equations : rows) {
            Rational sum = Rational.ZERO;
            for (Equation equation : equations) {
                sum = sum.add(multipliers.exact(equation.index).multiply(Rational.of(equation.sign)));
            }
            values.add(sum);
        }
        return vector(values, multipliers.isExact());
    }

    private static RealVector vector(List<Rational> values, boolean exact) {
        RealVector fractions = RealVector.ofExact(values.toArray(Rational[]::new));
        return exact ? fractions : RealVector.of(fractions.toArray());
    }

    /** Returns the user's basis for some basic columns, such as to start a solve from. */
    public Basis userBasis(int... basicColumns) {
        BitSet basic = new BitSet();
        Arrays.stream(basicColumns).forEach(basic::set);
        List<Status> ofVariables = new ArrayList<>();
        for (Image image : variables) {
            boolean moved = (image.rising != NONE && basic.get(image.rising))
                    || (image.falling != NONE && basic.get(image.falling));
            if (moved) {
                ofVariables.add(image.room == NONE || basic.get(image.room) ? Status.BASIC : Status.AT_UPPER);
            } else {
                ofVariables.add(
                        image.falling == NONE ? Status.AT_LOWER : image.rising == NONE ? Status.AT_UPPER : Status.FREE);
            }
        }
        List<Status> ofRows = rows.stream()
                .map(equations -> equations.stream()
                        .filter(equation -> equation.slack == NONE || !basic.get(equation.slack))
                        .map(Equation::side)
                        .findFirst()
                        .orElse(Status.BASIC))
                .toList();
        return new Basis(original, ofVariables, ofRows);
    }

    /** Returns the columns that are basic under a basis of the user's program. An equation has no slack to list. */
    public int[] basicColumns(Basis basis) {
        Basis own = basis.adaptedTo(original);
        BitSet basic = new BitSet();
        for (int j = 0; j < variables.size(); j++) {
            Image image = variables.get(j);
            Status status = own.variables().get(j);
            int column = image.rising != NONE ? image.rising : image.falling;
            if (column != NONE && (status == Status.BASIC || (status == Status.AT_UPPER && image.room != NONE))) {
                basic.set(column);
            }
            if (image.room != NONE && status != Status.AT_UPPER) basic.set(image.room);
        }
        for (int i = 0; i < rows.size(); i++) {
            for (Equation equation : rows.get(i)) {
                if (equation.slack != NONE && own.rows().get(i) != equation.side) basic.set(equation.slack);
            }
        }
        return basic.stream().toArray();
    }

    /** Builds the standard program, and fills in the maps. */
    private final class Writer {
        private final BulkBuilder model = LinearProgram.bulkBuilder().setName(original.name());
        private final Set<String> columnNames = new HashSet<>();
        private final Set<String> rowNames = new HashSet<>();

        LinearProgram write() {
            Rational constant = original.constant();
            Rational[] shift = new Rational[original.rowCount()];
            Arrays.fill(shift, Rational.ZERO);
            SparseMatrix matrix = original.matrix();
            for (int j = 0; j < original.variableCount(); j++) {
                Image image = addVariable(j);
                variables.add(image);
                constant = constant.add(original.costs().exact(j).multiply(image.origin));
                for (int k = matrix.start(j); k < matrix.end(j); k++) {
                    shift[matrix.row(k)] =
                            shift[matrix.row(k)].add(matrix.values().exact(k).multiply(image.origin));
                }
            }
            for (int i = 0; i < original.rowCount(); i++) rows.add(addRow(i, shift[i]));
            for (int j = 0; j < original.variableCount(); j++) addEntries(j);
            return model.setSense(original.sense()).setConstant(constant).build();
        }

        private Image addVariable(int j) {
            Image image = new Image();
            String name = original.variableNames().get(j);
            Rational cost = original.costs().exact(j);
            if (original.lower().isFinite(j)) {
                image.origin = original.lower().exact(j);
                if (original.upper().isFinite(j) && original.upper().exact(j).equals(image.origin)) return image;
                image.rising = addColumn(image.origin.isZero() ? name : name + "'", cost);
            } else if (original.upper().isFinite(j)) {
                image.origin = original.upper().exact(j);
                image.falling = addColumn(name + "'", cost.negate());
            } else {
                image.rising = addColumn(name + "+", cost);
                image.falling = addColumn(name + "-", cost.negate());
            }
            return image;
        }

        private List<Equation> addRow(int i, Rational shift) {
            String name = original.rowNames().get(i);
            Rational lower = original.rowLower().isFinite(i)
                    ? original.rowLower().exact(i).subtract(shift)
                    : null;
            Rational upper = original.rowUpper().isFinite(i)
                    ? original.rowUpper().exact(i).subtract(shift)
                    : null;
            if (lower != null && lower.equals(upper)) return List.of(addEquation(name, lower, 0));
            List<Equation> equations = new ArrayList<>();
            if (lower != null) equations.add(addEquation(name, lower, -1));
            if (upper != null) equations.add(addEquation(name, upper, 1));
            return equations;
        }

        /** With a side of zero, the sign is the one that gives the slack a coefficient of 1. */
        private Equation addEquation(String name, Rational side, int slackSign) {
            int sign = side.signum() < 0 || (side.isZero() && slackSign < 0) ? -1 : 1;
            String own = unique(name, rowNames);
            int index = model.addRow(own);
            model.setRowLower(index, side.abs()).setRowUpper(index, side.abs());
            int slack = slackSign == 0 ? NONE : addColumn("slack(" + own + ")", Rational.ZERO);
            if (slack != NONE) model.addEntry(index, slack, sign * slackSign);
            return new Equation(index, sign, slack, slackSign > 0 ? Status.AT_UPPER : Status.AT_LOWER);
        }

        private void addEntries(int j) {
            Image image = variables.get(j);
            SparseMatrix matrix = original.matrix();
            for (int k = matrix.start(j); k < matrix.end(j); k++) {
                for (Equation equation : rows.get(matrix.row(k))) {
                    Rational value = matrix.values().exact(k).multiply(Rational.of(equation.sign));
                    if (image.rising != NONE) model.addEntry(equation.index, image.rising, value);
                    if (image.falling != NONE) model.addEntry(equation.index, image.falling, value.negate());
                }
            }
            if (image.rising != NONE && original.upper().isFinite(j)) {
                Rational range = original.upper().exact(j).subtract(image.origin);
                Equation bound = addEquation("bound(" + original.variableNames().get(j) + ")", range, 1);
                model.addEntry(bound.index, image.rising, bound.sign);
                image.room = bound.slack;
            }
        }

        private int addColumn(String name, Rational cost) {
            int column = model.addVariable(unique(name, columnNames));
            model.setCost(column, cost);
            return column;
        }

        private static String unique(String name, Set<String> taken) {
            String free = name;
            while (!taken.add(free)) free += "'";
            return free;
        }
    }
}
