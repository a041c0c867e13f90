package dev.farkas.integer.cuts;

import dev.farkas.integer.domain.CliqueExtension;
import dev.farkas.integer.model.IntList;
import dev.farkas.integer.model.Numbers;
import dev.farkas.integer.model.Ordering;
import dev.farkas.integer.part.Constraint;
import dev.farkas.integer.part.CutGenerator;
import dev.farkas.integer.part.Implications;
import dev.farkas.integer.part.Node;
import dev.farkas.solve.Budget;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** Grows heavy cliques greedily in the conflict graph of the fractional literals, and extends them with any others. */
public final class CliqueCuts implements CutGenerator {
    private static final int MOST_VERTICES = 1500;
    private static final long WORK_PER_EXTENSION = 200_000;
    private static final long EXTENSION_WORK = 5_000_000;

    @Override
    public String name() {
        return "clique";
    }

    @Override
    public String description() {
        return "sets of binary variables of which at most one can be 1";
    }

    @Override
    public void separate(Node node, Consumer<Constraint> cuts) {
        Implications table = node.implications();
        int[] heavy = IntStream.range(0, 2 * node.model().variableCount())
                .filter(literal -> table.cliqueCountOf(literal) > 0 && Numbers.isFractional(node.value(literal >> 1)))
                .toArray();
        int[] literals = Arrays.copyOf(
                Ordering.rising(heavy, literal -> -weight(node, literal)), Math.min(heavy.length, MOST_VERTICES));
        BitSet[] neighbours = conflictGraph(table, literals, node.budget());
        CliqueExtension extension = new CliqueExtension(table, node.model().variableCount());
        BitSet covered = new BitSet();
        long allowance = EXTENSION_WORK;
        for (int start = 0; start < literals.length; start++) {
            if (covered.get(start)) continue;
            BitSet members = new BitSet();
            BitSet candidates = (BitSet) neighbours[start].clone();
            double total = 0;
            for (int v = start; v >= 0; v = candidates.nextSetBit(0)) {
                members.set(v);
                total += weight(node, literals[v]);
                candidates.and(neighbours[v]);
                node.budget().checkpoint(literals.length / 32 + 10);
            }
            if (total < 1.01) continue;
            covered.or(members);
            IntList clique = new IntList();
            members.stream().forEach(v -> clique.add(literals[v]));
            long work = extension.extend(
                    clique,
                    literal -> Math.abs(node.reducedCost(literal >> 1)),
                    Math.min(allowance, WORK_PER_EXTENSION));
            allowance -= work;
            node.budget().checkpoint(work);
            cuts.accept(CliqueExtension.atMostOne(clique));
        }
    }

    private static double weight(Node node, int literal) {
        return Math.abs((literal & 1) - node.value(literal >> 1));
    }

    /** Returns the vertices that each is in a clique with, other than those of its own variable. */
    private static BitSet[] conflictGraph(Implications table, int[] literals, Budget budget) {
        Map<Integer, BitSet> verticesOfClique = new HashMap<>();
        Map<Integer, Integer> vertexOfLiteral = new HashMap<>();
        for (int v = 0; v < literals.length; v++) {
            vertexOfLiteral.put(literals[v], v);
            for (int c = 0; c < table.cliqueCountOf(literals[v]); c++) {
                verticesOfClique
                        .computeIfAbsent(table.cliqueOf(literals[v], c), clique -> new BitSet())
                        .set(v);
            }
            budget.checkpoint(50L * table.cliqueCountOf(literals[v]));
        }
        BitSet[] neighbours = new BitSet[literals.length];
        Arrays.setAll(neighbours, v -> new BitSet(literals.length));
        for (BitSet vertices : verticesOfClique.values()) {
            for (int v = vertices.nextSetBit(0); v >= 0; v = vertices.nextSetBit(v + 1)) neighbours[v].or(vertices);
        }
        for (int v = 0; v < literals.length; v++) {
            neighbours[v].clear(v);
            neighbours[v].clear(vertexOfLiteral.getOrDefault(literals[v] ^ 1, v));
        }
        return neighbours;
    }
}
