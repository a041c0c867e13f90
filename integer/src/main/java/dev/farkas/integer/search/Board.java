package dev.farkas.integer.search;

import dev.farkas.integer.domain.Conflict;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * All that the threads of a search share. Each reads and writes it only in its {@link Turns turn}.
 *
 * <p>Every open node is with a seat: in its inbox, or below the nodes that it had at its last turn. So the least of the
 * seats' bounds holds for the whole tree at any time.
 */
final class Board {
    /** What a thread had at its last turn, and what waits for its next. */
    static final class Seat {
        final List<TreeNode> inbox = new ArrayList<>();
        final List<History.Lesson> lessons = new ArrayList<>();
        final List<Conflict> conflicts = new ArrayList<>();
        long openNodes;
        long solvedNodes;
        double openBound = Double.POSITIVE_INFINITY;
        double leastLeftOut = Double.POSITIVE_INFINITY;

        long load() {
            return openNodes + inbox.size();
        }

        double bound() {
            return inbox.stream().mapToDouble(TreeNode::bound).reduce(openBound, Math::min);
        }
    }

    final List<Seat> seats;
    Incumbent.Best best;

    private final double[] bounds;
    private long boundChanges;
    private Job.@Nullable Ending ending;

    /** Deals out some nodes. */
    Board(int threads, List<TreeNode> nodes, double[] bounds, Incumbent.Best best) {
        seats = Stream.generate(Seat::new).limit(threads).toList();
        for (int k = 0; k < nodes.size(); k++) seats.get(k % threads).inbox.add(nodes.get(k));
        this.bounds = bounds;
        this.best = best;
    }

    /** Returns the bounds that hold in the whole tree, by side. */
    double[] bounds() {
        return bounds;
    }

    /** Returns a count that rises whenever {@link #bounds} do. */
    long boundChanges() {
        return boundChanges;
    }

    void raise(double[] found) {
        for (int side = 0; side < bounds.length; side++) {
            if (!(found[side] > bounds[side])) continue;
            bounds[side] = found[side];
            boundChanges++;
        }
    }

    Seat idlest() {
        return seats.stream().min(Comparator.comparingLong(Seat::load)).orElseThrow();
    }

    long openNodes() {
        return seats.stream().mapToLong(Seat::load).sum();
    }

    long solvedNodes() {
        return seats.stream().mapToLong(seat -> seat.solvedNodes).sum();
    }

    double bound() {
        return seats.stream()
                .mapToDouble(seat -> Math.min(seat.bound(), seat.leastLeftOut))
                .min()
                .orElseThrow();
    }

    /** Tells all threads to stop at their next turns. The first reason stands. */
    void end(Job.Ending reason) {
        if (ending == null) ending = reason;
    }

    boolean hasEnded() {
        return ending != null;
    }

    Job.Ending ending() {
        return Objects.requireNonNull(ending);
    }
}
