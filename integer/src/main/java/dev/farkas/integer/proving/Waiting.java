package dev.farkas.integer.proving;

import dev.farkas.integer.IntegerOptions;
import dev.farkas.integer.oversight.Supervised;
import dev.farkas.integer.part.NodeSelection;
import dev.farkas.solve.Budget;
import dev.farkas.solve.Run;
import java.util.Comparator;
import java.util.List;
import java.util.TreeSet;
import java.util.function.ToDoubleFunction;

/** The open nodes, in the order that the user's rule asks for. */
final class Waiting implements NodeSelection.Frontier {
    /** The share of the heap that the nodes may fill, and the size of one with its facts but not its basis. */
    private static final double FULL = 0.5;

    private static final int NODE_BYTES = 1000;

    private final Supervised<NodeSelection> rule;
    private final Best best;
    private final Budget budget;
    private final TreeSet<ProofNode> byPriority = new TreeSet<>(by(node -> node.priority));
    private final TreeSet<ProofNode> byBound = new TreeSet<>(by(node -> node.bound));
    private List<ProofNode> children = List.of();
    private long opened;

    Waiting(Run run, Best best) {
        budget = run.budget();
        rule = new Supervised<>(
                "the node selection", run.configuration().create(IntegerOptions.NODE_SELECTION), budget);
        this.best = best;
    }

    private static Comparator<ProofNode> by(ToDoubleFunction<ProofNode> key) {
        return Comparator.comparingDouble(key).thenComparingLong(node -> -node.number);
    }

    void add(ProofNode preferred, ProofNode other) {
        children = List.of(preferred, other);
        for (ProofNode node : List.of(other, preferred)) {
            node.number = ++opened;
            node.priority = rule.get(part -> part.priority(node));
            if (Double.isNaN(node.priority)) throw rule.blame("gave a priority of NaN");
            byPriority.add(node);
            byBound.add(node);
        }
        long bytes = NODE_BYTES + (preferred.basis == null ? 0 : 4L * preferred.basis.length);
        if (bytes * size() > FULL * Runtime.getRuntime().maxMemory()) {
            throw budget.stop("the open nodes have filled the heap");
        }
    }

    /** Removes and returns the next node that is still needed. There is one as long as the root is not closed. */
    ProofNode next() {
        while (true) {
            ProofNode chosen = choose();
            byPriority.remove(chosen);
            byBound.remove(chosen);
            if (!chosen.isNeedless()) return chosen;
        }
    }

    private ProofNode choose() {
        for (ProofNode child : children) {
            if (byBound.contains(child) && rule.get(part -> part.plunges(child, this))) return child;
        }
        children = List.of();
        return rule.get(part -> part.takesBestBound(this)) ? byBound.first() : byPriority.first();
    }

    @Override
    public double bound() {
        return byBound.isEmpty() ? Double.POSITIVE_INFINITY : byBound.first().bound;
    }

    @Override
    public double cutoff() {
        return best.cutoff();
    }

    @Override
    public int size() {
        return byBound.size();
    }
}
