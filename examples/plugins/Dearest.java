import dev.farkas.integer.part.BranchingRule;
import dev.farkas.integer.part.Node;

/** Branches on the fractional variable with the largest cost. */
public final class Dearest implements BranchingRule {
    public String name() {
        return "dearest";
    }

    public int choose(Node node) {
        int best = node.fractional()[0];
        for (int j : node.fractional()) {
            if (Math.abs(node.model().cost(j)) > Math.abs(node.model().cost(best))) best = j;
        }
        return best;
    }
}
