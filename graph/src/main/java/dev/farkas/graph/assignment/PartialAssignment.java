package dev.farkas.graph.assignment;

import static dev.farkas.graph.structure.Adjacency.NONE;
import static dev.farkas.graph.structure.Arithmetic.INFINITY;

import dev.farkas.graph.structure.Adjacency;
import dev.farkas.graph.structure.Arithmetic;
import dev.farkas.graph.structure.NodeHeap;
import dev.farkas.graph.structure.Steps;
import dev.farkas.linear.Sense;
import dev.farkas.network.Assignment;
import dev.farkas.network.AssignmentCertificate;
import dev.farkas.network.Graph;
import dev.farkas.network.Indices;
import dev.farkas.solve.Run;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Some pairs, and prices that prove them best. The smaller side are the <em>bidders</em> and the other the
 * <em>items</em>. An assigned bidder has an item of least cost less price. Prices only fall, and only those of taken
 * items.
 */
final class PartialAssignment {
    /** Bidding can go on for as long as the costs are large, so it gets only so many bids for each bidder. */
    private static final int BIDS = 4;

    private final Assignment problem;
    private final Graph graph;
    private final Run run;
    private final Steps steps;
    private final Arithmetic math;
    private final Adjacency offers;
    private final long[] cost;
    private final int firstBidder;
    private final int bidderCount;
    private final long[] price;

    /** For each bidder the position of its pair, and for each item its bidder. */
    private final int[] choice;

    private final int[] owner;

    /** The search: for each item its distance, and the bidder and position that gave it. */
    private final long[] distance;

    private final int[] reachedFrom;
    private final int[] reachedAt;
    private final int[] touched;
    private final NodeHeap frontier;
    private int touchedCount;
    private int nearestFree;

    PartialAssignment(Assignment problem, Run run) {
        this.problem = problem;
        this.run = run;
        graph = problem.graph();
        steps = new Steps(run, "augmenting");
        int nodes = graph.nodeCount();
        boolean rowsBid = problem.rowCount() <= problem.columnCount();
        firstBidder = rowsBid ? 0 : problem.rowCount();
        bidderCount = Math.min(problem.rowCount(), problem.columnCount());
        // A bid takes the lowest price down by at most two costs, and a path has two for each bidder.
        math = new Arithmetic(8.0 * (BIDS + 2) * (nodes + 1), run.budget(), problem.costs());
        offers = rowsBid ? Adjacency.forwards(graph) : Adjacency.backwards(graph);
        cost = offers.spread(problem.costs(), math);
        if (problem.sense() == Sense.MAXIMIZE) Arrays.setAll(cost, k -> -cost[k]);
        price = math.newArray(nodes);
        choice = Adjacency.nones(nodes);
        owner = Adjacency.nones(nodes);
        distance = math.newArray(nodes);
        Arrays.fill(distance, INFINITY);
        reachedFrom = new int[nodes];
        reachedAt = new int[nodes];
        touched = new int[nodes];
        frontier = new NodeHeap(nodes, cost.length / Math.max(1, nodes) / 16, math);
    }

    AssignmentCertificate complete() {
        if (problem.rowCount() == problem.columnCount()) priceAtLeastCosts();
        bid();
        for (int bidder = firstBidder; bidder < firstBidder + bidderCount; bidder++) {
            if (choice[bidder] == NONE && !augment(bidder)) return hallSet(bidder);
        }
        int[] pairs = new int[bidderCount];
        for (int k = 0; k < bidderCount; k++) {
            int position = choice[firstBidder + k];
            pairs[k] = offers.way[position] / 2;
            price[firstBidder + k] = net(position);
        }
        Arrays.sort(pairs);
        if (problem.sense() == Sense.MAXIMIZE) Arrays.setAll(price, node -> -price[node]);
        return new AssignmentCertificate.Optimal(Indices.of(pairs), math.vector(price, price.length, 1));
    }

    private long net(int position) {
        return math.subtract(cost[position], price[offers.to[position]]);
    }

    /** When every item will be taken, prices may start anywhere. */
    private void priceAtLeastCosts() {
        Arrays.fill(price, INFINITY);
        for (int k = 0; k < cost.length; k++) price[offers.to[k]] = math.min(price[offers.to[k]], cost[k]);
        Arrays.setAll(price, node -> price[node] == INFINITY ? 0 : price[node]);
        run.budget().checkpoint(cost.length);
    }

    /**
     * The start of Jonker and Volgenant (1987): a bidder takes its best item, lowers the price until its second best is
     * as good, and puts the former owner back in the queue.
     */
    private void bid() {
        int[] queue = IntStream.range(firstBidder, firstBidder + bidderCount).toArray();
        int waiting = bidderCount;
        for (int round = 0; round < BIDS; round++) {
            int outbid = 0;
            for (int k = 0; k < waiting; k++) {
                int loser = bid(queue[k]);
                if (loser != NONE) queue[outbid++] = loser;
            }
            waiting = outbid;
        }
    }

    private int bid(int bidder) {
        math.tidy();
        run.budget().checkpoint(1 + offers.degree(bidder));
        int best = NONE;
        long least = INFINITY;
        long second = INFINITY;
        for (int k = offers.start[bidder], end = offers.start[bidder + 1]; k < end; k++) {
            long net = net(k);
            if (math.less(second, net)) continue;
            if (math.less(net, least) || (!math.less(least, net) && owner[offers.to[best]] != NONE)) {
                second = least;
                least = net;
                best = k;
            } else {
                second = net;
            }
        }
        if (best == NONE) return NONE;
        int item = offers.to[best];
        if (second != INFINITY) price[item] = math.subtract(cost[best], second);
        int loser = owner[item];
        if (loser != NONE) choice[loser] = NONE;
        owner[item] = bidder;
        choice[bidder] = best;
        if (steps.isTracing()) {
            run.trace(
                    graph.name(bidder) + " bids for " + graph.name(item) + ", at the price " + math.exact(price[item]));
        }
        return loser;
    }

    /** Assigns one more bidder along a shortest alternating path, and tells whether there is one. */
    private boolean augment(int start) {
        steps.start();
        touchedCount = 0;
        nearestFree = NONE;
        scan(start, 0);
        while (math.less(frontier.leastKey(), bound())) {
            math.tidy();
            int item = frontier.pop();
            scan(owner[item], math.subtract(distance[item], net(choice[owner[item]])));
        }
        if (nearestFree == NONE) return false;

        long length = bound();
        for (int k = 0; k < touchedCount; k++) {
            int item = touched[k];
            if (math.less(distance[item], length)) {
                price[item] = math.add(price[item], math.subtract(distance[item], length));
            }
            distance[item] = INFINITY;
        }
        frontier.clear();
        int changed = 0;
        for (int item = nearestFree; item != NONE; changed++) {
            int bidder = reachedFrom[item];
            int released = bidder == start ? NONE : offers.to[choice[bidder]];
            choice[bidder] = reachedAt[item];
            owner[item] = bidder;
            item = released;
        }
        if (steps.isTracing()) {
            steps.trace(graph.name(start) + " takes " + graph.name(offers.to[choice[start]]) + ", and " + (changed - 1)
                    + " others move");
        }
        return true;
    }

    /** Returns the distance of the nearest free item so far. Nothing as far away as that matters. */
    private long bound() {
        return nearestFree == NONE ? INFINITY : distance[nearestFree];
    }

    private void scan(int bidder, long base) {
        run.budget().checkpoint(1 + offers.degree(bidder));
        long bound = bound();
        for (int k = offers.start[bidder], end = offers.start[bidder + 1]; k < end; k++) {
            long through = math.add(base, net(k));
            int item = offers.to[k];
            if (!math.less(through, bound) || !math.less(through, distance[item])) continue;
            if (distance[item] == INFINITY) touched[touchedCount++] = item;
            distance[item] = through;
            reachedFrom[item] = bidder;
            reachedAt[item] = k;
            if (owner[item] == NONE) {
                nearestFree = item;
                bound = through;
            } else {
                frontier.set(item, through);
            }
        }
    }

    /** A failed search has reached only taken items. Their owners and its start are one too many for them. */
    private AssignmentCertificate hallSet(int start) {
        int[] bidders = new int[touchedCount + 1];
        Arrays.setAll(bidders, k -> k < touchedCount ? owner[touched[k]] : start);
        Arrays.sort(bidders);
        return new AssignmentCertificate.HallSet(Indices.of(bidders));
    }
}
