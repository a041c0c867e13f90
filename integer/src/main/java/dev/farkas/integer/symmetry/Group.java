package dev.farkas.integer.symmetry;

import dev.farkas.integer.model.IntList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * A group of symmetries, known by its generators. The variables that it maps to each other form an orbit. Immutable.
 */
public final class Group {
    /** The group that moves nothing. */
    public static final Group TRIVIAL = new Group(List.of(), 0);

    private final List<Permutation> generators;
    private final int variableCount;
    private final List<int[]> orbits;

    Group(List<Permutation> generators, int variableCount) {
        this.generators = List.copyOf(generators);
        this.variableCount = variableCount;
        DisjointSets sets = new DisjointSets(variableCount);
        boolean[] moved = new boolean[variableCount];
        for (Permutation generator : generators) {
            for (int k = 0; k < generator.moved.length; k++) {
                sets.join(generator.moved[k], generator.image[k]);
                moved[generator.moved[k]] = true;
            }
        }
        Map<Integer, IntList> members = new LinkedHashMap<>();
        for (int j = 0; j < variableCount; j++) {
            if (!moved[j]) continue;
            members.computeIfAbsent(sets.find(j), least -> new IntList()).add(j);
        }
        orbits = members.values().stream().map(IntList::toArray).toList();
    }

    public int generatorCount() {
        return generators.size();
    }

    /** Returns the orbits of two or more integer variables, each in rising order. They must not be changed. */
    public List<int[]> orbits() {
        return orbits;
    }

    /** Returns the orbit of an integer variable, which may be only itself. */
    public int[] orbitOf(int variable) {
        for (int[] orbit : orbits) {
            if (Arrays.binarySearch(orbit, variable) >= 0) return orbit;
        }
        return new int[] {variable};
    }

    /** Returns the subgroup of those generators that leave a variable alone. */
    public Group fixing(int variable) {
        List<Permutation> kept = generators.stream()
                .filter(generator -> !generator.moves(variable))
                .toList();
        return kept.isEmpty() ? TRIVIAL : new Group(kept, variableCount);
    }
}
