package dev.farkas.integer.search;

import dev.farkas.integer.domain.Domain;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Keeps the domain and the basis at the node that is being worked on. Each branch from the root is one level. */
final class Path {
    private final Workspace space;
    private final Separation separation;
    private final Domain domain;
    /** The nodes below the root whose bounds the domain has, in order. */
    private final List<TreeNode> nodes = new ArrayList<>();
    /** The fork whose basis the simplex method has as it is. */
    private TreeNode.@Nullable Fork current;

    Path(Workspace space, Separation separation) {
        this.separation = separation;
        this.space = space;
        domain = space.domain;
    }

    /** Goes back to the root, where what has been found for the whole tree takes effect. */
    void returnToRoot() {
        nodes.clear();
        domain.applyGlobalBounds();
        space.propagate();
    }

    /** Notes that the present node has been split, with the basis that the simplex method has now. */
    void split(TreeNode.Fork fork) {
        fork.basis = space.relaxation.basis();
        space.relaxation.mark(fork);
        current = fork;
    }

    /** Sets the bounds and the basis for a node; returns false if propagation finds it empty. */
    @SuppressWarnings("ReferenceEquality") // nodes and forks are what they are by identity
    boolean moveTo(TreeNode target) {
        Deque<TreeNode> missing = new ArrayDeque<>();
        TreeNode shared = target;
        while (shared.fork != null && (shared.depth() > nodes.size() || nodes.get(shared.depth() - 1) != shared)) {
            missing.push(shared);
            shared = shared.fork.parent;
        }
        nodes.subList(shared.depth(), nodes.size()).clear();
        domain.backtrackTo(shared.depth());
        boolean alive = !domain.isEmpty();
        while (alive && !missing.isEmpty()) alive = descend(missing.pop(), missing.isEmpty());

        TreeNode.Fork fork = Objects.requireNonNull(target.fork);
        if (alive && fork != current && !space.relaxation.rewind(fork) && fork.basis != null) {
            separation.resumeFrom(fork.basis);
        }
        if (alive) current = null;
        release(target);
        return alive;
    }

    /** Notes that a node is no longer open, so that its basis can go with its sibling. */
    static void release(TreeNode node) {
        if (node.fork != null && --node.fork.waiting == 0) node.fork.basis = null;
    }

    private boolean descend(TreeNode node, boolean isNew) {
        Change branch = Objects.requireNonNull(node.branch);
        for (Change deduction : Objects.requireNonNull(node.fork).deductions) deduction.applyTo(domain);
        if (!space.propagate()) return false;
        domain.openLevel();
        nodes.add(node);
        int changes = domain.changeCount();
        for (Change change : node.changes()) change.applyTo(domain);
        boolean alive = space.propagate();
        if (isNew) {
            space.job.history.recordInferences(
                    branch.variable(), branch.isUp(), Math.max(domain.changeCount() - changes - 1, 0));
        }
        return alive;
    }
}
