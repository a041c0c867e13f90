package dev.farkas.graph.matching;

import static dev.farkas.graph.matching.Blossoms.EVEN;
import static dev.farkas.graph.matching.Blossoms.ODD;
import static dev.farkas.graph.matching.Blossoms.OUTSIDE;
import static dev.farkas.graph.structure.Adjacency.NONE;

import dev.farkas.graph.structure.Adjacency;
import dev.farkas.graph.structure.Arithmetic;
import dev.farkas.graph.structure.Steps;
import dev.farkas.network.Graph;
import dev.farkas.network.Matching;
import dev.farkas.network.MatchingCertificate;
import dev.farkas.number.Rational;
import dev.farkas.solve.Run;
import java.util.stream.IntStream;

/**
 * Edmonds' primal–dual method for a heaviest matching. Every free node with a positive potential is the root of an
 * alternating tree of tight edges. As a clock runs, the potentials of even nodes fall and those of odd nodes rise,
 * until one of the {@link Events} changes a tree. An augmentation takes down only the trees that it passes through.
 *
 * <p>Weights are doubled and roots start with even potentials. All nodes of the forest then have the parity of the
 * clock, so every event falls on a whole time. Only outermost blossoms are matched; their insides follow when they are
 * opened.
 */
final class WeightedForest {
    private final Graph graph;
    private final Run run;
    private final Steps steps;
    private final Arithmetic math;
    private final Adjacency edges;
    private final long[] weight;
    private final Blossoms blossoms;
    private final Events events;

    /** By leader: the way to its mate, or NONE; and for a blossom with no mate, the node in it that stays free. */
    private final int[] mateWay;

    private final int[] freeNode;

    /** By leader: the root of its tree, and if it is odd, the way to its parent. */
    private final int[] tree;

    private final int[] parentWay;

    /** The leaders of each tree form a ring, through the entry n + root. */
    private final int[] next;

    private final int[] previous;
    private final long[] visited;
    private long visit;
    private int treeCount;

    WeightedForest(Matching problem, Run run) {
        this.run = run;
        graph = problem.graph();
        steps = new Steps(run, "growing trees");
        int nodes = graph.nodeCount();
        math = new Arithmetic(128, run.budget(), problem.weights());
        edges = new Adjacency(
                graph, way -> problem.weights().signum(way / 2) > 0 && graph.tail(way / 2) != graph.head(way / 2));
        weight = edges.spread(problem.weights(), math);
        blossoms = new Blossoms(nodes, math, run.budget());
        events = new Events(graph, edges, weight, blossoms, math, run.budget());
        mateWay = Adjacency.nones(nodes);
        freeNode = IntStream.range(0, nodes).toArray();
        tree = new int[nodes];
        parentWay = new int[nodes];
        next = IntStream.range(0, 2 * nodes).toArray();
        previous = next.clone();
        visited = new long[nodes];
    }

    MatchingCertificate solve() {
        startGreedily();
        while (treeCount > 0) {
            int node = events.advance();
            steps.start();
            int top = blossoms.leader[node];
            int way = events.cause(node);
            if (blossoms.rate[top] == ODD) {
                trace("open the blossom of", node, NONE);
                expand(top);
            } else if (way == NONE) {
                trace("set free", node, NONE);
                turnPath(top, NONE);
                freeNode[top] = node;
                takeDown(tree[top], NONE);
            } else if (blossoms.rate[top] == OUTSIDE && mateWay[top] != NONE) {
                trace("grow to", node, way);
                grow(top, way);
            } else if (blossoms.rate[top] == EVEN && tree[top] == tree[across(way)]) {
                trace("shrink a blossom at", node, way);
                shrink(way);
                events.review(node, false);
            } else {
                trace("augment at", node, way);
                augment(top, way);
            }
        }
        Blossoms.Duals duals = blossoms.duals();
        openAll();
        return new MatchingCertificate.OddSets(
                Mates.edges(mateWay), duals.potentials(), duals.nodeSets(), duals.setParents(), duals.setDuals());
    }

    /** Gives each node half its heaviest edge, lowers each as far as it can go, and matches what that makes tight. */
    private void startGreedily() {
        long[] potential = blossoms.rest;
        for (int node = 0; node < potential.length; node++) {
            long heaviest = 0;
            for (int k = edges.start[node]; k < edges.start[node + 1]; k++) {
                heaviest = math.max(heaviest, weight[k]);
                weight[k] = math.add(weight[k], weight[k]);
            }
            long half = math.half(math.add(heaviest, 1));
            potential[node] = math.add(half, half);
        }
        for (int node = 0; node < potential.length; node++) {
            if (mateWay[node] != NONE) continue;
            math.tidy();
            run.budget().checkpoint(1 + edges.degree(node));
            long needed = 0;
            int best = NONE;
            for (int k = edges.start[node]; k < edges.start[node + 1]; k++) {
                long lacking = math.subtract(weight[k], potential[edges.to[k]]);
                if (math.less(lacking, needed)) continue;
                if (math.less(needed, lacking)) best = NONE;
                if (best == NONE && mateWay[edges.to[k]] == NONE) best = k;
                needed = lacking;
            }
            potential[node] = needed;
            if (best != NONE) match(edges.way[best]);
        }
        for (int node = 0; node < potential.length; node++) {
            if (mateWay[node] != NONE || potential[node] == 0) continue;
            join(node, EVEN, node);
            treeCount++;
        }
        for (int node = 0; node < potential.length; node++) {
            math.tidy();
            if (blossoms.rate[node] == EVEN) events.review(node, true);
        }
    }

    private void grow(int top, int way) {
        int root = tree[across(way)];
        int mate = across(mateWay[top]);
        parentWay[top] = way;
        join(top, ODD, root);
        join(mate, EVEN, root);
        events.reviewAll(top);
        events.reviewAll(mate);
    }

    /**
     * Matches along a way from an even blossom, or from a free one outside the forest, to an even one of another tree.
     */
    private void augment(int top, int way) {
        int other = across(way);
        boolean inForest = blossoms.rate[top] == EVEN;
        turnPath(top, way);
        turnPath(other, way ^ 1);
        takeDown(tree[other], inForest ? tree[top] : NONE);
        if (!inForest) events.review(Adjacency.from(graph, way), false);
        run.count("augmentations", 1);
    }

    /** Gives a blossom a new mate, and turns the alternating path from it to its root. */
    private void turnPath(int start, int newWay) {
        int even = start;
        int way = newWay;
        while (mateWay[even] != NONE) {
            int odd = across(mateWay[even]);
            mateWay[even] = way;
            mateWay[odd] = parentWay[odd];
            way = parentWay[odd] ^ 1;
            even = across(parentWay[odd]);
        }
        mateWay[even] = way;
    }

    /** Takes one or two trees out of the forest. Only when both are out are their entries worked out. */
    private void takeDown(int root, int otherRoot) {
        int[] rings = otherRoot == NONE
                ? new int[] {tree.length + root}
                : new int[] {tree.length + root, tree.length + otherRoot};
        for (int ring : rings) {
            for (int top = next[ring]; top != ring; top = next[top]) blossoms.setRate(top, OUTSIDE, events.now());
            treeCount--;
        }
        for (int ring : rings) {
            for (int top = next[ring]; top != ring; top = next[top]) events.reviewAll(top);
        }
    }

    /** Shrinks the cycle that a way between two even blossoms of one tree closes. */
    private void shrink(int closing) {
        int apex = commonAncestor(across(closing ^ 1), across(closing));
        int down = depthBelow(apex, across(closing ^ 1));
        int[] ways = new int[down + 1 + depthBelow(apex, across(closing))];
        ways[down] = closing;
        for (int k = down - 1; k >= 0; k--) ways[k] = wayUp(across(ways[k + 1] ^ 1)) ^ 1;
        for (int k = down + 1; k < ways.length; k++) ways[k] = wayUp(across(ways[k - 1]));

        int[] tops = new int[ways.length];
        int[] oddStretches = new int[ways.length - 1];
        int count = 0;
        for (int k = 0; k < ways.length; k++) {
            tops[k] = across(ways[k] ^ 1);
            if (blossoms.rate[tops[k]] == ODD) {
                oddStretches[count++] = blossoms.firstNode(tops[k]);
                oddStretches[count++] = blossoms.size(tops[k]);
            }
            leave(tops[k]);
        }
        int top = blossoms.shrink(tops, ways);
        mateWay[top] = mateWay[apex];
        join(top, EVEN, tree[apex]);
        for (int k = 0; k < count; k += 2) events.reviewStretch(oddStretches[k], oddStretches[k + 1]);
        run.count("blossoms", 1);
    }

    /** The two sides climb in turn, so the work is in proportion to the cycle. */
    private int commonAncestor(int one, int other) {
        visit++;
        int climber = one;
        int waiting = other;
        while (climber == NONE || visited[climber] != visit) {
            if (climber != NONE) visited[climber] = visit;
            int above = climber == NONE || wayUp(climber) == NONE ? NONE : across(wayUp(climber));
            climber = waiting;
            waiting = above;
        }
        return climber;
    }

    private int depthBelow(int apex, int start) {
        int depth = 0;
        for (int top = start; top != apex; top = across(wayUp(top))) depth++;
        return depth;
    }

    /** Opens an odd blossom. The path of even length from its mate's child to its parent's stays in the tree. */
    private void expand(int top) {
        int root = tree[top];
        int entry = parentWay[top];
        int base = Adjacency.from(graph, mateWay[top]);
        leave(top);
        int[] ways = open(top, base);
        int count = ways.length;
        int from = placeOf(base, ways);
        int distance = Math.floorMod(placeOf(Adjacency.from(graph, entry), ways) - from, count);
        boolean forwards = distance % 2 == 0;
        int child = blossoms.leader[base];
        for (int k = 0; k < (forwards ? distance : count - distance); k++) {
            int way = forwards ? ways[(from + k) % count] : ways[(from - k - 1 + count) % count] ^ 1;
            parentWay[child] = way;
            join(child, k % 2 == 0 ? ODD : EVEN, root);
            child = across(way);
        }
        parentWay[child] = entry;
        join(child, ODD, root);
        for (int way : ways) events.reviewAll(across(way));
    }

    /** Opens a blossom, and matches its children in pairs but for the one with the base, which takes over its mate. */
    private int[] open(int top, int base) {
        int outer = mateWay[top];
        int[] ways = blossoms.open(top);
        int from = placeOf(base, ways);
        for (int k = 1; k < ways.length; k += 2) match(ways[(from + k) % ways.length]);
        mateWay[blossoms.leader[base]] = outer;
        freeNode[blossoms.leader[base]] = base;
        return ways;
    }

    /** Leaves every node its own leader, so that the mates are those of nodes. */
    private void openAll() {
        for (int node = 0; node < tree.length; node++) {
            for (int top = blossoms.leader[node]; blossoms.size(top) > 1; top = blossoms.leader[node]) {
                open(top, mateWay[top] == NONE ? freeNode[top] : Adjacency.from(graph, mateWay[top]));
            }
        }
    }

    /** Returns the place in a cycle of the child that holds a node. */
    private int placeOf(int node, int[] ways) {
        int place = 0;
        while (across(ways[place] ^ 1) != blossoms.leader[node]) place++;
        return place;
    }

    private void match(int way) {
        mateWay[across(way ^ 1)] = way;
        mateWay[across(way)] = way ^ 1;
    }

    /** Returns the leader of the blossom that a way leads to. */
    private int across(int way) {
        return blossoms.leader[Adjacency.from(graph, way ^ 1)];
    }

    private int wayUp(int top) {
        return blossoms.rate[top] == ODD ? parentWay[top] : mateWay[top];
    }

    private void join(int top, byte rate, int root) {
        blossoms.setRate(top, rate, events.now());
        tree[top] = root;
        int ring = tree.length + root;
        next[top] = next[ring];
        previous[top] = ring;
        previous[next[ring]] = top;
        next[ring] = top;
    }

    private void leave(int top) {
        blossoms.setRate(top, OUTSIDE, events.now());
        next[previous[top]] = next[top];
        previous[next[top]] = previous[top];
    }

    private void trace(String action, int node, int way) {
        if (!steps.isTracing()) return;
        String edge = way == NONE ? "" : ", by its edge to " + graph.name(Adjacency.from(graph, way ^ 1));
        steps.trace("when the duals have moved by " + math.exact(events.now()).divide(Rational.of(2)) + ", " + action
                + " " + graph.name(node) + edge);
    }
}
