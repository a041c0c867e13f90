package dev.farkas.integer.samples;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import dev.farkas.linear.BulkBuilder;
import dev.farkas.linear.LinearProgram;
import dev.farkas.linear.Sense;
import dev.farkas.number.Rational;
import java.util.Random;
import java.util.SplittableRandom;

/**
 * Seeded integer programs that {@link Enumeration} solves in about a millisecond. Every integer variable has both
 * bounds, and no relaxation is unbounded. Some programs of most kinds are infeasible.
 */
public final class SmallPrograms {
    /** What a program looks like. */
    public enum Kind {
        /** General integers with negative and fractional bounds, fractional data, equations and ranges. */
        GENERAL,
        /** The same with some continuous variables. */
        MIXED,
        /** Binaries in rows of either sign, with equations and ranges. */
        BINARY,
        /** One to three knapsack rows whose values follow the weights; some items come more than once. */
        KNAPSACK,
        /** At most one of each set. */
        PACKING,
        /** At least one of each set. */
        COVERING,
        /** Exactly one of each set. */
        PARTITIONING,
        /** Continuous flows, each of which is at most its capacity times a binary that has a charge. */
        FIXED_CHARGE;

        /** Tells whether every variable is an integer. */
        public boolean isPure() {
            return this != MIXED && this != FIXED_CHARGE;
        }
    }

    private final Random random;
    private final BulkBuilder model = LinearProgram.bulkBuilder();
    private final int extra;

    private SmallPrograms(long seed, int extra) {
        random = new Random(new SplittableRandom(seed).nextLong());
        this.extra = extra;
    }

    /** Returns the kind that {@link #any} gives a seed: consecutive seeds take the kinds in turn. */
    public static Kind kindOf(long seed) {
        return Kind.values()[Math.floorMod(seed, Kind.values().length)];
    }

    /** Returns a program of any kind. */
    public static LinearProgram any(long seed) {
        return of(kindOf(seed), seed);
    }

    /** Returns a program of one kind. */
    public static LinearProgram of(Kind kind, long seed) {
        return of(kind, seed, 0);
    }

    /** Returns a program with some more integer variables than usual. Each at least doubles its enumeration. */
    public static LinearProgram of(Kind kind, long seed, int extra) {
        SmallPrograms draw = new SmallPrograms(seed, extra);
        switch (kind) {
            case GENERAL -> draw.unstructured(draw.between(1, 5), 0, 5);
            case MIXED -> draw.unstructured(draw.between(1, 3), draw.between(1, 3), 3);
            case BINARY -> draw.unstructured(draw.between(4, 9), 0, 1);
            case KNAPSACK -> draw.knapsack();
            case PACKING -> draw.sets(NEGATIVE_INFINITY, 1);
            case COVERING -> draw.sets(1, POSITIVE_INFINITY);
            case PARTITIONING -> draw.sets(1, 1);
            case FIXED_CHARGE -> draw.fixedCharge();
        }
        if (draw.oneIn(3)) draw.model.setConstant(Rational.of(draw.between(-30, 30), draw.between(1, 4)));
        return draw.model.setName(kind + " " + seed).build();
    }

    /** The rows are laid round a hidden point, and now and then miss it. */
    private void unstructured(int integers, int continuous, int widest) {
        int denominator = oneIn(2) ? 1 : between(2, 10);
        Rational[] hidden = new Rational[integers + extra + continuous];
        int continuousLeft = continuous;
        for (int j = 0; j < hidden.length; j++) {
            boolean isContinuous = random.nextInt(hidden.length - j) < continuousLeft;
            if (isContinuous) continuousLeft--;
            int lower = widest == 1 || oneIn(2) ? 0 : between(-4, 2);
            int upper = lower + (oneIn(15) ? 0 : between(1, widest));
            variable(0, lower, upper, !isContinuous);
            if (widest > 1 && oneIn(6)) model.setLower(j, lower - between(1, 9) / 10.0);
            if (widest > 1 && oneIn(6)) model.setUpper(j, upper + between(1, 3) / 4.0);
            int parts = isContinuous ? between(1, 3) : 1;
            hidden[j] = Rational.of(between(lower * parts, upper * parts), parts);
            if (!oneIn(6)) model.setCost(j, number(denominator));
        }
        model.setSense(oneIn(2) ? Sense.MINIMIZE : Sense.MAXIMIZE);
        for (int rows = between(1, 4); rows > 0; rows--) rowNear(hidden, denominator);
    }

    private void rowNear(Rational[] hidden, int denominator) {
        int row = row(NEGATIVE_INFINITY, POSITIVE_INFINITY);
        Rational activity = oneIn(8) ? number(denominator) : Rational.ZERO;
        for (int j = 0; j < hidden.length; j++) {
            if (oneIn(4)) continue;
            Rational entry = number(denominator);
            model.addEntry(row, j, entry);
            activity = activity.add(entry.multiply(hidden[j]));
        }
        int shape = between(0, 7); // three of each inequality to a range and an equation
        Rational below = Rational.of(shape == 7 ? 0 : between(0, 8), 2L * denominator);
        Rational above = Rational.of(shape == 7 ? 0 : between(0, 8), 2L * denominator);
        if (shape >= 3) model.setRowLower(row, activity.subtract(below));
        if (shape < 3 || shape >= 6) model.setRowUpper(row, activity.add(above));
    }

    private void knapsack() {
        int items = between(4, 8) + extra;
        int[] counts = new int[items];
        int[] sizes = new int[items];
        for (int j = 0; j < items; j++) {
            counts[j] = oneIn(8) ? between(2, 3) : 1;
            sizes[j] = between(3, 20);
            variable(sizes[j] + between(0, 6), 0, counts[j], true);
        }
        model.setSense(Sense.MAXIMIZE);
        for (int rows = between(1, 3); rows > 0; rows--) {
            int row = row(NEGATIVE_INFINITY, POSITIVE_INFINITY);
            int total = 0;
            for (int j = 0; j < items; j++) {
                int weight = row == 0 ? sizes[j] : between(0, 20);
                model.addEntry(row, j, weight);
                total += weight * counts[j];
            }
            model.setRowUpper(row, total * between(30, 65) / 100);
        }
    }

    /** Small sets make odd cycles, and so fractional vertices. */
    private void sets(double least, double most) {
        int count = between(5, 9) + extra;
        boolean unit = oneIn(3);
        for (int j = 0; j < count; j++) variable(unit ? 1 : between(3, 9), 0, 1, true);
        model.setSense(least == 1 ? Sense.MINIMIZE : Sense.MAXIMIZE);
        boolean equations = least == most;
        for (int rows = equations ? between(3, count / 2 + 1) : between(count, 2 * count); rows > 0; rows--) {
            int row = row(least, most);
            int wanted = equations ? between(2, count / 2 + 1) : oneIn(3) ? 3 : 2;
            for (int j = 0; j < count; j++) {
                if (random.nextInt(count - j) >= wanted) continue;
                model.addEntry(row, j, 1);
                wanted--;
            }
        }
    }

    /** Node 0 supplies whatever the others ask for, and the first arcs reach each of them. */
    private void fixedCharge() {
        int sinks = between(1, 3);
        for (int node = 1; node <= sinks; node++) {
            int demand = between(1, 7);
            row(demand, oneIn(3) ? POSITIVE_INFINITY : demand);
        }
        int arcs = between(sinks + 1, 5) + extra;
        for (int arc = 0; arc < arcs; arc++) {
            int head = arc < sinks ? arc + 1 : between(1, sinks);
            int tail = arc < sinks ? between(0, arc) : (head + between(1, sinks)) % (sinks + 1);
            int capacity = between(4, 16);
            int flow = variable(between(0, 8) / 2.0, 0, oneIn(2) ? capacity : POSITIVE_INFINITY, false);
            int open = variable(between(3, 25), 0, 1, true);
            model.addEntry(head - 1, flow, 1);
            if (tail > 0) model.addEntry(tail - 1, flow, -1);
            int link = row(NEGATIVE_INFINITY, 0);
            model.addEntry(link, flow, 1).addEntry(link, open, -capacity);
        }
    }

    private int variable(double cost, double lower, double upper, boolean integer) {
        int index = model.addVariable((integer ? "x" : "y") + model.variableCount(), cost, lower, upper);
        model.setInteger(index, integer);
        return index;
    }

    private int row(double lower, double upper) {
        return model.addRow("r" + model.rowCount(), lower, upper);
    }

    private Rational number(int denominator) {
        return Rational.of(between(1, 9) * (oneIn(2) ? 1 : -1), oneIn(2) ? 1 : denominator);
    }

    private int between(int least, int most) {
        return least + random.nextInt(most - least + 1);
    }

    private boolean oneIn(int times) {
        return random.nextInt(times) == 0;
    }
}
