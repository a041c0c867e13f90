package dev.farkas.integer.search;

import dev.farkas.integer.IntegerOptions;
import dev.farkas.integer.domain.Domain;
import dev.farkas.integer.symmetry.SymmetryFinder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Ostrowski, Linderoth, Rossi and Smriglio's use of symmetry. The <em>region</em> of a node is the model within the
 * bounds of its branches alone, and the node's group maps that to itself. Two things follow.
 *
 * <ul>
 *   <li>If a point has any variable of an orbit beyond a branch, an equally good one has the chosen variable there. So
 *       the other branch can bound the whole orbit, and keeps the group.
 *   <li>A bound that holds for all useful points of the region holds for the whole orbit of its variable.
 * </ul>
 *
 * <p>Only the first loses useful points, and it does so as a branch. Cuts, conflicts, reduced costs and global bounds
 * go on holding for all useful points, so neither they nor restarts nor threads need to know of symmetry.
 */
final class OrbitalBranching {
    /** Finding groups may take this much work, so much for each entry of the model, and this share of all work. */
    private static final long FREE_WORK = 2_000_000;

    private static final long WORK_PER_ENTRY = 100;
    private static final double SHARE = 0.03;

    private final Workspace space;
    private final Job job;
    private final boolean on;
    private @Nullable SymmetryFinder finder;
    private long spent;

    /** The model must be the whole problem: constraints that it leaves out may tell its variables apart. */
    OrbitalBranching(Workspace space, boolean essentialCuts) {
        this.space = space;
        job = space.job;
        on = job.isOn(IntegerOptions.SYMMETRY) && job.isTop() && !essentialCuts && !job.incumbent.hasLazyConstraints();
    }

    /** Looks for the group of a node whose branch has broken its parent's, or of the root, if the work allows. */
    void findGroup(TreeNode node) {
        if (!on || node.groupIsKnown) return;
        node.groupIsKnown = true;
        long started = job.budget.work();
        long allowance = FREE_WORK + WORK_PER_ENTRY * space.mip.entryCount() + (long) (SHARE * started) - spent;
        if (allowance <= 0) return;
        if (finder == null) finder = new SymmetryFinder(space.mip, job.budget);
        node.group = finder.find(region(node), allowance);
        spent += job.budget.work() - started;
        if (node.fork != null) return;
        job.run.count("symmetry_generators", node.group.generatorCount());
        node.group.orbits().forEach(job.history::pool);
    }

    private double[] region(TreeNode node) {
        double[] bounds = new double[2 * space.mip.variableCount()];
        Arrays.setAll(bounds, side -> side % 2 == 0 ? space.mip.lower(side / 2) : -space.mip.upper(side / 2));
        for (TreeNode step = node; step.fork != null; step = step.fork.parent) {
            for (Change change : step.changes()) {
                bounds[change.side()] = Math.max(bounds[change.side()], change.value());
            }
        }
        return bounds;
    }

    /** Returns the changes that give each variable the tightest bounds in its orbit. */
    List<Change> spreadBounds(TreeNode node) {
        List<Change> changes = new ArrayList<>();
        Domain domain = space.domain;
        for (int[] orbit : node.group.orbits()) {
            for (int way = 0; way < 2; way++) {
                double tightest = Double.NEGATIVE_INFINITY;
                for (int j : orbit) tightest = Math.max(tightest, domain.bound(2 * j + way));
                for (int j : orbit) {
                    if (domain.bound(2 * j + way) < tightest) changes.add(new Change(2 * j + way, tightest));
                }
            }
            job.budget.charge(4L * orbit.length);
        }
        if (!changes.isEmpty()) job.run.count("symmetry_bounds", changes.size());
        return changes;
    }

    /** Gives the two children of a node their groups, and one of them the whole orbit of its branch. */
    void divide(TreeNode parent, List<TreeNode> children) {
        Change first = Objects.requireNonNull(children.get(0).branch);
        int[] orbit = parent.group.orbitOf(first.variable());
        for (TreeNode child : children) child.group = parent.group;
        if (orbit.length == 1) return;
        // The orbit goes the way that most of it is already. The other way, that child would mostly be empty.
        boolean mostlyFirst = space.solved
                && Arrays.stream(orbit)
                                .mapToDouble(j -> first.distanceFrom(space.value(j)) - 0.5)
                                .sum()
                        < 0;
        children.get(mostlyFirst ? 0 : 1).orbit = orbit;
        TreeNode single = children.get(mostlyFirst ? 1 : 0);
        single.group = parent.group.fixing(first.variable());
        single.groupIsKnown = false;
        job.run.count("symmetry_branches", 1);
    }
}
