package dev.farkas.experiments.stress;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import dev.farkas.experiments.random.Dice;
import dev.farkas.linear.BulkBuilder;
import dev.farkas.linear.LinearProgram;
import dev.farkas.linear.Sense;
import java.util.List;
import java.util.function.Consumer;

/**
 * Integer programs with weak relaxations, and the structures that cut generators look for. They are as large as
 * {@link Enumeration} allows, and every integer variable has both bounds. Costs vary enough for most optima to be
 * unique.
 */
final class IntegerCases {
    /** Presolve hides every other part, heuristics hide a wrong pruning, and cuts leave little to branch on. */
    private static final List<List<String>> SHIELDS =
            List.of(List.of("presolve"), List.of("presolve", "heuristics"), List.of("presolve", "cuts"));

    private record Kind(String name, Consumer<IntegerCases> draw) {}

    private static final List<Kind> KINDS = List.of(
            new Kind("knapsack", IntegerCases::knapsack),
            new Kind("general-integer", cases -> cases.unstructured(cases.dice.between(3, 7), 0)),
            new Kind("fixed-charge", IntegerCases::fixedCharge),
            new Kind("set-packing", cases -> cases.sets(NEGATIVE_INFINITY, 1)),
            new Kind("mixed-integer", cases -> cases.unstructured(cases.dice.between(2, 5), cases.dice.between(1, 4))),
            new Kind("set-covering", cases -> cases.sets(1, POSITIVE_INFINITY)),
            new Kind("equations", IntegerCases::equations),
            new Kind("facility-location", IntegerCases::facilityLocation),
            new Kind("set-partitioning", IntegerCases::partitioning),
            new Kind("implications", IntegerCases::implications));

    private final Dice dice;
    private final BulkBuilder model = LinearProgram.bulkBuilder();

    private IntegerCases(Dice dice) {
        this.dice = dice;
    }

    /** Returns the case of a seed. Consecutive seeds take the kinds in turn. */
    static Case of(long seed) {
        Kind kind = KINDS.get(Math.floorMod(seed, KINDS.size()));
        IntegerCases cases = new IntegerCases(new Dice(seed));
        kind.draw.accept(cases);
        if (cases.dice.oneIn(3)) cases.model.setConstant(cases.dice.nonZero(200) / 4.0);
        return new Case(seed, kind.name, SmallProgram.of(cases.model.build()), cases.dice.pick(SHIELDS));
    }

    /** Values follow the weights, which keeps the relaxation from telling the items apart. */
    private void knapsack() {
        int items = dice.between(8, 22);
        int rows = dice.between(1, 3);
        for (int i = 0; i < rows; i++) row(NEGATIVE_INFINITY, POSITIVE_INFINITY);
        int[] totals = new int[rows];
        for (int j = 0; j < items; j++) {
            int count = dice.oneIn(10) ? 3 : 1;
            int sum = 0;
            integer(0, 0, count);
            for (int i = 0; i < rows; i++) {
                int weight = dice.between(3, 40);
                model.addEntry(i, j, weight);
                totals[i] += count * weight;
                sum += weight;
            }
            model.setCost(j, sum / rows + dice.between(0, 15));
        }
        for (int i = 0; i < rows; i++) model.setRowUpper(i, totals[i] * dice.between(25, 60) / 100.0);
        model.setSense(Sense.MAXIMIZE);
    }

    /** Rows lie round a hidden point, and now and then miss it. A continuous variable may lack a bound. */
    private void unstructured(int integers, int continuous) {
        int[] hidden = new int[integers + continuous];
        for (int j = 0; j < hidden.length; j++) {
            int lower = dice.oneIn(2) ? 0 : dice.between(-6, 2);
            int upper = lower + dice.between(1, 6);
            hidden[j] = dice.between(lower, upper);
            if (j < integers) {
                integer(dice.nonZero(20), lower - (dice.oneIn(6) ? 0.5 : 0), upper + (dice.oneIn(6) ? 0.75 : 0));
            } else {
                continuous(dice.nonZero(40) / 4.0, dice.oneIn(6) ? POSITIVE_INFINITY : upper);
                model.setLower(j, dice.oneIn(6) ? NEGATIVE_INFINITY : lower);
            }
        }
        model.setSense(dice.oneIn(2) ? Sense.MINIMIZE : Sense.MAXIMIZE);
        for (int rows = dice.between(2, 6); rows > 0; rows--) {
            int row = row(NEGATIVE_INFINITY, POSITIVE_INFINITY);
            double unit = dice.pick(List.of(1, 1, 2, 10));
            int activity = dice.oneIn(10) ? dice.nonZero(9) : 0;
            for (int j = 0; j < hidden.length; j++) {
                int entry = dice.oneIn(4) ? 0 : dice.nonZero(12);
                model.addEntry(row, j, entry / unit);
                activity += entry * hidden[j];
            }
            int shape = dice.between(0, 9); // four of each inequality to a range and an equation
            int room = shape == 9 ? 0 : 15;
            if (shape >= 4) model.setRowLower(row, (activity - dice.between(0, room)) / unit);
            if (shape < 4 || shape >= 8) model.setRowUpper(row, (activity + dice.between(0, room)) / unit);
        }
    }

    /** Node 0 supplies what the others ask for, and the first arcs reach each of them. */
    private void fixedCharge() {
        int sinks = dice.between(2, 4);
        for (int node = 0; node < sinks; node++) {
            int demand = dice.between(2, 9);
            row(demand, dice.oneIn(3) ? POSITIVE_INFINITY : demand);
        }
        for (int arc = dice.between(sinks + 3, 10) - 1; arc >= 0; arc--) {
            int head = arc < sinks ? arc + 1 : dice.between(1, sinks);
            int tail = arc < sinks ? dice.between(0, arc) : (head + dice.between(1, sinks)) % (sinks + 1);
            int capacity = dice.oneIn(8) ? 1000 : dice.between(6, 24);
            int flow = continuous(dice.between(1, 40) / 8.0, dice.oneIn(2) ? capacity : POSITIVE_INFINITY);
            model.addEntry(head - 1, flow, 1);
            if (tail > 0) model.addEntry(tail - 1, flow, -1);
            int link = row(NEGATIVE_INFINITY, 0);
            model.addEntry(link, flow, 1).addEntry(link, integer(dice.between(10, 60), 0, 1), -capacity);
        }
    }

    private void facilityLocation() {
        int clients = dice.between(2, 4);
        int total = 0;
        for (int client = 0; client < clients; client++) {
            int demand = dice.between(5, 25);
            row(demand, demand);
            total += demand;
        }
        for (int sites = dice.between(3, 6); sites > 0; sites--) {
            int link = row(NEGATIVE_INFINITY, 0);
            model.addEntry(link, integer(dice.between(30, 120), 0, 1), -dice.between(total / 4, total));
            for (int client = 0; client < clients; client++) {
                int flow = continuous(dice.between(10, 90) / 10.0, POSITIVE_INFINITY);
                model.addEntry(link, flow, 1).addEntry(client, flow, 1);
            }
        }
    }

    /** Small sets make odd cycles and cliques. */
    private void sets(double least, double most) {
        int count = dice.between(12, 28);
        for (int j = 0; j < count; j++) integer(dice.between(20, 45), 0, 1);
        model.setSense(least == 1 ? Sense.MINIMIZE : Sense.MAXIMIZE);
        for (int rows = dice.between(3 * count / 2, 3 * count); rows > 0; rows--) {
            int row = row(least, most);
            int wanted = dice.oneIn(4) ? 3 : 2;
            for (int j = 0; j < count; j++) {
                if (dice.between(1, count - j) > wanted) continue;
                model.addEntry(row, j, 1);
                wanted--;
            }
        }
    }

    /** Most elements have a dear set of their own, so most of these programs are feasible. */
    private void partitioning() {
        int elements = dice.between(8, 14);
        for (int i = 0; i < elements; i++) {
            int row = row(1, 1);
            if (!dice.oneIn(3)) model.addEntry(row, integer(dice.between(40, 70), 0, 1), 1);
        }
        for (int sets = dice.between(18, 32); sets > 0; sets--) {
            int wanted = dice.between(2, 4);
            int set = integer(wanted * 10 + dice.between(0, 20), 0, 1);
            for (int i = 0; i < elements; i++) {
                if (dice.between(1, elements - i) > wanted) continue;
                model.addEntry(i, set, 1);
                wanted--;
            }
        }
    }

    /** A few dense equations, which rounding cannot meet. A third of them have no hidden solution. */
    private void equations() {
        int count = dice.between(6, 12);
        int rows = dice.between(1, 2);
        for (int i = 0; i < rows; i++) row(NEGATIVE_INFINITY, POSITIVE_INFINITY);
        int[] sides = new int[rows];
        for (int j = 0; j < count; j++) {
            integer(dice.nonZero(12), 0, 1);
            boolean taken = dice.oneIn(2);
            for (int i = 0; i < rows; i++) {
                int entry = dice.between(0, 25);
                model.addEntry(i, j, entry);
                if (taken) sides[i] += entry;
            }
        }
        if (dice.oneIn(3)) sides[0]++;
        for (int i = 0; i < rows; i++) model.setRowLower(i, sides[i]).setRowUpper(i, sides[i]);
    }

    /** A knapsack with clauses of two and three literals, for probing, propagation and conflicts. */
    private void implications() {
        knapsack();
        int count = model.variableCount();
        for (int clauses = dice.between(count / 2, 2 * count); clauses > 0; clauses--) {
            int row = row(NEGATIVE_INFINITY, POSITIVE_INFINITY);
            int side = 1;
            for (int literals = dice.oneIn(3) ? 2 : 3; literals > 0; literals--) {
                boolean negated = !dice.oneIn(3);
                model.addEntry(row, dice.between(0, count - 1), negated ? -1 : 1);
                if (negated) side--;
            }
            model.setRowLower(row, side);
        }
    }

    private int integer(double cost, double lower, double upper) {
        int index = model.addVariable("x" + model.variableCount(), cost, lower, upper);
        model.setInteger(index, true);
        return index;
    }

    private int continuous(double cost, double upper) {
        return model.addVariable("x" + model.variableCount(), cost, 0, upper);
    }

    private int row(double lower, double upper) {
        return model.addRow("r" + model.rowCount(), lower, upper);
    }
}
