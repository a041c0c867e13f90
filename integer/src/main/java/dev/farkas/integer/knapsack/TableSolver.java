package dev.farkas.integer.knapsack;

import dev.farkas.knapsack.Knapsack;
import dev.farkas.knapsack.Packing;
import dev.farkas.plugin.UsageException;
import dev.farkas.simplex.oversight.StepText;
import dev.farkas.solve.Run;
import dev.farkas.solve.Solver;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.stream.Collectors;

/**
 * The algorithm {@code knapsack-table}: Bellman's table of the best value for each capacity, with a row for each item.
 * An item with copies has a row for each of its portions. It keeps one row of values, and one bit a cell.
 */
public final class TableSolver implements Solver<Knapsack, Packing> {
    /** A quarter of a gigabyte for the bits, and as much for the row. */
    private static final long MOST_CELLS = 2_000_000_000L;

    private static final long MOST_COLUMNS = 30_000_000;
    private static final int WIDEST_TRACE = 60;

    private record Portion(int place, long copies, int weight, BitSet taken) {}

    @Override
    public String name() {
        return "knapsack-table";
    }

    @Override
    public String description() {
        return "for knapsacks: the plain table of items against capacities";
    }

    @Override
    public Class<Knapsack> problemType() {
        return Knapsack.class;
    }

    @Override
    public Packing solve(Knapsack problem, Run run) {
        WholeItems whole = WholeItems.of(problem).orElseThrow(() -> tooLarge("numbers of over 18 digits"));
        long rows = whole.items.stream()
                .mapToLong(item -> WholeItems.portions(item.copies()).length)
                .sum();
        if (whole.capacity >= MOST_COLUMNS || rows * (whole.capacity + 1) > MOST_CELLS) {
            throw tooLarge(rows + " x " + (whole.capacity + 1) + " cells, and the limits are " + MOST_CELLS
                    + " cells and " + MOST_COLUMNS + " columns");
        }
        long[] best = new long[(int) whole.capacity + 1];
        Deque<Portion> portions = new ArrayDeque<>();
        for (int place = 0; place < whole.items.size(); place++) {
            WholeItems.Item item = whole.items.get(place);
            for (long copies : WholeItems.portions(item.copies())) {
                run.budget().startIteration();
                run.budget().charge(best.length);
                int weight = (int) (copies * item.weight());
                portions.push(new Portion(place, copies, weight, addRow(best, weight, copies * item.value())));
            }
            if (run.isTracing()) run.trace(whole.name(item) + ": " + spelled(best, whole));
        }
        long[] counts = new long[whole.items.size()];
        int room = best.length - 1;
        for (Portion portion : portions) {
            if (!portion.taken.get(room)) continue;
            counts[portion.place] += portion.copies;
            room -= portion.weight;
        }
        run.count("cells", rows * best.length);
        return whole.packing(counts, true);
    }

    /** Returns the capacities at which the portion is taken. Going downwards, it is taken at most once. */
    private static BitSet addRow(long[] best, int weight, long value) {
        BitSet taken = new BitSet();
        for (int room = best.length - 1; room >= weight; room--) {
            if (best[room - weight] + value <= best[room]) continue;
            best[room] = best[room - weight] + value;
            taken.set(room);
        }
        return taken;
    }

    private static String spelled(long[] best, WholeItems whole) {
        return Arrays.stream(best)
                .limit(WIDEST_TRACE)
                .mapToObj(value -> StepText.number(whole.unscaled(value).doubleValue()))
                .collect(Collectors.joining(" ", "", best.length > WIDEST_TRACE ? " ..." : ""));
    }

    private static UsageException tooLarge(String need) {
        return new UsageException("knapsack-table needs a table with " + need + "; try knapsack-core");
    }
}
