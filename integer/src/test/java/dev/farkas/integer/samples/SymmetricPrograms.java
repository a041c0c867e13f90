package dev.farkas.integer.samples;

import dev.farkas.linear.Expression;
import dev.farkas.linear.LinearProgram;
import dev.farkas.linear.ModelBuilder;
import dev.farkas.linear.Variable;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Random programs with a planted symmetry. The variables form a grid whose columns can be permuted, in any way or only
 * round a ring, and each row comes with all its images. In some, one number then spoils the symmetry.
 */
public final class SymmetricPrograms {
    private final Random random;
    private final int width;
    private final int height;
    private final ModelBuilder model = LinearProgram.builder();
    private final List<Variable> grid = new ArrayList<>();

    private SymmetricPrograms(long seed, int cells) {
        random = new Random(seed);
        width = 2 + random.nextInt(4);
        height = cells / width;
    }

    /** Returns a program with at most so many variables, five or more. They are bounded, and most are binary. */
    public static LinearProgram of(long seed, int cells) {
        return new SymmetricPrograms(seed, cells).build();
    }

    private LinearProgram build() {
        int flaw = random.nextInt(10);
        Expression objective = Expression.ZERO;
        for (int line = 0; line < height; line++) {
            int kind = random.nextInt(line == 0 ? 3 : 12);
            int cost = 1 + random.nextInt(6);
            for (int k = 0; k < width; k++) {
                Variable x = model.variable("x" + line + "_" + k);
                int upper = flaw == 0 && grid.isEmpty() ? 0 : 1;
                grid.add(kind == 3 ? x.between(0, upper) : x.integer().between(kind == 0 ? -1 : 0, upper));
                objective = objective.plus(cost + (flaw == 1 && grid.size() == 1 ? 0.5 : 0), x);
            }
        }
        boolean packing = random.nextBoolean();
        boolean ring = random.nextBoolean();
        for (int family = 2 + random.nextInt(2); family > 0; family--) addFamily(family, packing, ring, flaw == 2);
        return (packing ? model.maximize(objective) : model.minimize(objective)).build();
    }

    private void addFamily(int family, boolean packing, boolean ring, boolean flawed) {
        List<Integer> first = new ArrayList<>(Collections.nCopies(grid.size(), 0));
        for (int k = 0; k < 2 + grid.size() / 3; k++) first.set(random.nextInt(grid.size()), random.nextInt(9) - 1);
        int side = first.stream().mapToInt(Integer::intValue).sum() / 2;
        int count = 0;
        for (List<Integer> weights : imagesOf(first, ring)) {
            Expression sum = Expression.ZERO;
            for (int j = 0; j < grid.size(); j++) sum = sum.plus(weights.get(j), grid.get(j));
            int own = flawed && count == 0 ? side - 1 : side;
            String name = "r" + family + "_" + count++;
            if (packing) {
                model.row(name, sum).atMost(own);
            } else {
                model.row(name, sum).atLeast(own);
            }
        }
    }

    /** A turn of the ring and a swap of two neighbours give all permutations. Five columns would have too many. */
    private Set<List<Integer>> imagesOf(List<Integer> row, boolean ring) {
        Set<List<Integer>> images = new LinkedHashSet<>();
        Deque<List<Integer>> waiting = new ArrayDeque<>(List.of(row));
        while (!waiting.isEmpty()) {
            List<Integer> next = waiting.pop();
            if (!images.add(next)) continue;
            waiting.add(turned(next, width));
            if (!ring && width < 5) waiting.add(turned(next, 2));
        }
        return images;
    }

    /** Moves so many of the first columns round by one. */
    private List<Integer> turned(List<Integer> row, int columns) {
        return IntStream.range(0, row.size())
                .mapToObj(j -> row.get(j % width < columns ? j - j % width + (j % width + 1) % columns : j))
                .toList();
    }
}
