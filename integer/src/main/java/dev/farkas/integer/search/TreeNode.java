package dev.farkas.integer.search;

import dev.farkas.integer.relaxation.SavedBasis;
import dev.farkas.integer.symmetry.Group;
import dev.farkas.integer.tree.QueuedNode;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A node of the tree. Its bounds are the changes along the path from the root. */
final class TreeNode extends QueuedNode {
    /** What the two children of a node share. It outlives them only as far as their own children need it. */
    static final class Fork {
        final TreeNode parent;
        /** What was found to hold at the parent, besides its own branch. */
        final List<Change> deductions;

        final double objective;
        /** The value of the variable that is branched on. */
        final double value;

        @Nullable
        SavedBasis basis;

        int waiting = 2;

        Fork(TreeNode parent, List<Change> deductions, double objective, double value) {
            this.parent = parent;
            this.deductions = deductions;
            this.objective = objective;
            this.value = value;
        }
    }

    /** Null at the root, as is the branch. */
    final @Nullable Fork fork;

    final @Nullable Change branch;

    /** All the variables that the branch bounds, if it bounds a whole orbit. It is set before the node is open. */
    int @Nullable [] orbit;

    /** Symmetries of the node's region. Unless they are known, a search may find more. */
    Group group = Group.TRIVIAL;

    boolean groupIsKnown = true;

    TreeNode(@Nullable Fork fork, @Nullable Change branch, double bound) {
        super(fork == null ? 0 : fork.parent.depth() + 1, bound);
        this.fork = fork;
        this.branch = branch;
    }

    /** Returns a copy for another thread. Of its ancestors, that reads only what never changes. */
    TreeNode detached() {
        Fork shared = Objects.requireNonNull(fork);
        Fork own = new Fork(shared.parent, shared.deductions, shared.objective, shared.value);
        own.basis = shared.basis;
        own.waiting = 1;
        TreeNode copy = new TreeNode(own, branch, bound);
        copy.rankLike(this);
        copy.orbit = orbit;
        copy.group = group;
        copy.groupIsKnown = groupIsKnown;
        return copy;
    }

    /** Returns the bounds that set this node apart from its parent. */
    List<Change> changes() {
        Change own = Objects.requireNonNull(branch);
        return orbit == null
                ? List.of(own)
                : Arrays.stream(orbit).mapToObj(own::on).toList();
    }
}
