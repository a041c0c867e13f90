package dev.farkas.integer.symmetry;

import static org.assertj.core.api.Assertions.assertThat;

import dev.farkas.integer.model.Mip;
import dev.farkas.linear.LinearProgram;
import dev.farkas.linear.ModelBuilder;
import dev.farkas.linear.Variable;
import dev.farkas.solve.Budget;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class SymmetryFinderTest {
    private static final long PLENTY = 1_000_000_000;

    /** Returns the program with a row {@code x + y ≤ 1} for each edge of a graph. Every other is written negated. */
    private static Mip stableSets(boolean[][] edge) {
        ModelBuilder model = LinearProgram.builder();
        List<Variable> x = IntStream.range(0, edge.length)
                .mapToObj(v -> model.variable("x" + v).binary())
                .toList();
        for (int v = 0; v < edge.length; v++) {
            for (int w = 0; w < v; w++) {
                if (!edge[v][w]) continue;
                if (w % 2 == 0) {
                    model.row(v + "_" + w, x.get(v).plus(1, x.get(w))).atMost(1);
                } else {
                    model.row(v + "_" + w, x.get(v).times(-1).plus(-1, x.get(w)))
                            .atLeast(-1);
                }
            }
        }
        return Mip.of(model.build());
    }

    private static Group groupOf(Mip mip, long allowance, int... ones) {
        double[] bounds = IntStream.range(0, 2 * mip.variableCount())
                .mapToDouble(side -> -(side % 2))
                .toArray();
        for (int j : ones) bounds[2 * j] = 1;
        return new SymmetryFinder(mip, Budget.unlimited()).find(bounds, allowance);
    }

    private static boolean[][] rings(int... lengths) {
        int size = IntStream.of(lengths).sum();
        boolean[][] edge = new boolean[size][size];
        int first = 0;
        for (int length : lengths) {
            for (int k = 0; k < length; k++) {
                edge[first + k][first + (k + 1) % length] = true;
                edge[first + (k + 1) % length][first + k] = true;
            }
            first += length;
        }
        return edge;
    }

    /** Notes where vertex 0 goes in each automorphism that starts with some images. */
    private static void tryAll(boolean[][] edge, List<Integer> image, Set<Integer> orbit) {
        int v = image.size();
        if (v == edge.length) orbit.add(image.get(0));
        for (int w = 0; w < edge.length; w++) {
            boolean[] ofImage = edge[w];
            if (image.contains(w) || IntStream.range(0, v).anyMatch(u -> edge[v][u] != ofImage[image.get(u)])) continue;
            image.add(w);
            tryAll(edge, image, orbit);
            image.remove(v);
        }
    }

    @Property(seed = "1", tries = 300)
    void anOrbitIsWhatTryingAllPermutationsGives(@ForAll long seed) {
        Random random = new Random(seed);
        boolean[][] edge = new boolean[6][6];
        for (int k = random.nextInt(16); k > 0; k--) {
            int v = random.nextInt(6);
            int w = random.nextInt(6);
            edge[v][w] = v != w;
            edge[w][v] = v != w;
        }
        Set<Integer> orbit = new TreeSet<>();
        tryAll(edge, new ArrayList<>(), orbit);
        assertThat(groupOf(stableSets(edge), PLENTY).orbitOf(0)).containsExactly(orbit.toArray(Integer[]::new));
    }

    @Test
    void ringsThatRefinementCannotTellApartStayApart() {
        assertThat(groupOf(stableSets(rings(3, 6, 3)), PLENTY).orbits())
                .containsExactly(new int[] {0, 1, 2, 9, 10, 11}, new int[] {3, 4, 5, 6, 7, 8});
    }

    @Test
    void boundsLeaveTheSymmetriesThatKeepThemAsASet() {
        assertThat(groupOf(stableSets(rings(6)), PLENTY, 0, 2).orbits())
                .containsExactly(new int[] {0, 2}, new int[] {3, 5});
    }

    @Test
    void withNoWorkAllowedItFindsNothing() {
        assertThat(groupOf(stableSets(rings(6)), 0).orbits()).isEmpty();
    }

    @Test
    void aMapIsCheckedOnTheNumbersThemselves() {
        ModelBuilder model = LinearProgram.builder();
        Variable x = model.variable("x").binary();
        Variable y = model.variable("y").binary();
        Variable z = model.variable("z").binary();
        model.row("nearly", x.plus(1, y).plus(1 + 1e-12, z)).atMost(2);
        ModelGraph graph = new ModelGraph(Mip.of(model.build()));
        assertThat(graph.isAutomorphism(new int[] {1, 0, 2, 3})).isTrue();
        assertThat(graph.isAutomorphism(new int[] {2, 1, 0, 3})).isFalse();
        assertThat(graph.isAutomorphism(new int[] {1, 1, 2, 3})).isFalse();
    }
}
