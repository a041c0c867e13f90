package dev.farkas.integer.proving;

import dev.farkas.integer.proof.Argument;
import dev.farkas.integer.tree.QueuedNode;
import dev.farkas.proof.Fact;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A node of the proving search. It is closed by a fact of its own, or by the join of its children's. */
final class ProofNode extends QueuedNode {
    final @Nullable ProofNode parent;

    /** The bound on one variable that sets it apart from its parent. */
    final @Nullable Fact assumption;

    /** How far the assumption moves its variable from the parent's point. */
    double distance;

    /** The parent's basis, until the node is taken up. */
    int @Nullable [] basis;

    private boolean closed;
    private @Nullable Fact closure;
    private @Nullable ProofNode closedChild;

    ProofNode(@Nullable ProofNode parent, @Nullable Fact assumption) {
        super(parent == null ? 0 : parent.depth() + 1, Double.NEGATIVE_INFINITY);
        this.parent = parent;
        this.assumption = assumption;
    }

    Fact assumed() {
        return Objects.requireNonNull(assumption);
    }

    int variable() {
        return assumed().relation().terms().index(0);
    }

    boolean isUp() {
        return assumed().relation().sense() > 0;
    }

    /**
     * Closes this node, and each ancestor that has nothing else to wait for. A fact that does not rest on a node's
     * assumption closes the parent too, whatever is left of the sibling.
     *
     * @return the closure of the root, if it has one now
     */
    @Nullable
    Fact close(Fact fact, Argument argument) {
        Fact found = fact;
        ProofNode node = this;
        for (ProofNode above = parent; above != null; node = above, above = above.parent) {
            node.closed = true;
            ProofNode sibling = above.closedChild;
            above.closedChild = null;
            if (!found.restsOn(node.assumed())) continue;
            if (sibling == null) {
                node.closure = found;
                above.closedChild = node;
                return null;
            }
            found = argument.join(Objects.requireNonNull(sibling.closure), sibling.assumed(), found, node.assumed());
        }
        return found;
    }

    /** Tells whether an ancestor has been closed without it. */
    boolean isNeedless() {
        ProofNode node = this;
        while (node != null && !node.closed) node = node.parent;
        return node != null;
    }
}
