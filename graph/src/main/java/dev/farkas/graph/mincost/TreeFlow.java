package dev.farkas.graph.mincost;

import static dev.farkas.graph.structure.Adjacency.NONE;

import dev.farkas.graph.structure.Adjacency;
import dev.farkas.graph.structure.Arithmetic;
import dev.farkas.graph.structure.Steps;
import dev.farkas.network.Graph;
import dev.farkas.network.Indices;
import dev.farkas.network.MinCostFlow;
import dev.farkas.number.RealVector;
import dev.farkas.solve.Budget;
import dev.farkas.solve.Run;
import java.util.Arrays;

/**
 * A basic flow, measured from the lower bounds. It starts on artificial arcs between each node and a root, which cost
 * more than any path and never enter again. Every node can always send more flow up the tree: that is strong
 * feasibility.
 */
final class TreeFlow {
    final PricedArcs arcs;
    long degeneratePivots;

    private final MinCostFlow problem;
    private final Budget budget;
    private final Arithmetic math;
    private final SpanningTree tree;
    private final long[] span;

    /**
     * No basic flow is above this. An arc with no capacity gets more than twice as much, so its room stays above it.
     */
    private final long mostFlow;

    /** For each node: the arc to its parent, NONE if that is artificial, and the room on it in each direction. */
    private final int[] treeArc;

    private final long[] roomUp;
    private final long[] roomDown;

    /** For each node, its supply once the lower bounds are met. */
    private final long[] supply;

    TreeFlow(MinCostFlow problem, RealVector costs, Run run) {
        this.problem = problem;
        budget = run.budget();
        Graph graph = problem.graph();
        int nodes = graph.nodeCount();
        arcs = new PricedArcs(graph, costs, budget);
        math = new Arithmetic(
                16.0 * (nodes + graph.arcCount() + 1),
                budget,
                problem.supplies(),
                problem.lower(),
                problem.capacities());
        tree = new SpanningTree(nodes);
        span = math.newArray(graph.arcCount());
        treeArc = Adjacency.nones(nodes);
        roomUp = math.newArray(nodes);
        roomDown = math.newArray(nodes);
        supply = math.newArray(nodes);
        mostFlow = math.keep(removeLowerBounds());

        long plenty = math.add(math.add(mostFlow, mostFlow), 1);
        long penalty = 1;
        for (int arc = 0; arc < span.length; arc++) {
            if (span[arc] == Arithmetic.INFINITY) span[arc] = plenty;
            penalty = arcs.math.add(penalty, Math.abs(arcs.cost[arc]));
        }
        for (int node = 0; node < nodes; node++) {
            long rest = math.subtract(plenty, Math.abs(supply[node]));
            roomUp[node] = supply[node] >= 0 ? rest : -supply[node];
            roomDown[node] = supply[node] >= 0 ? supply[node] : rest;
            arcs.potential[node] = supply[node] >= 0 ? 0 : -penalty;
        }
    }

    /** Returns the total of the supplies, the demands and the finite spans. */
    private long removeLowerBounds() {
        Arrays.setAll(supply, node -> math.of(problem.supplies(), node));
        long total = 0;
        for (int arc = 0; arc < span.length; arc++) {
            long lower = math.of(problem.lower(), arcs.original(arc));
            span[arc] = math.of(problem.capacities(), arcs.original(arc));
            if (lower != 0) {
                supply[arcs.from[arc]] = math.subtract(supply[arcs.from[arc]], lower);
                supply[arcs.to[arc]] = math.add(supply[arcs.to[arc]], lower);
            }
            if (span[arc] == Arithmetic.INFINITY) continue;
            span[arc] = math.subtract(span[arc], lower);
            total = math.add(total, span[arc]);
        }
        for (long amount : supply) total = math.add(total, Math.abs(amount));
        return total;
    }

    /**
     * Sends flow round the cycle that an eligible arc closes, and tells whether anything blocked it. The cycle goes
     * down from an apex to the arc, along it, and up again. The last of its narrowest arcs leaves.
     */
    boolean pivot(int entering, Steps steps) {
        int[] parent = tree.parent;
        int[] size = tree.size;
        int down = arcs.from[entering];
        int up = arcs.to[entering];
        long leastDown = span[entering];
        long leastUp = Arithmetic.INFINITY;
        int narrowestDown = NONE;
        int narrowestUp = NONE;
        int length = 0;
        for (; down != up; length++) {
            if (size[down] < size[up]) {
                if (math.less(roomDown[down], leastDown)) {
                    leastDown = roomDown[down];
                    narrowestDown = down;
                }
                down = parent[down];
            } else {
                if (!math.less(leastUp, roomUp[up])) {
                    leastUp = roomUp[up];
                    narrowestUp = up;
                }
                up = parent[up];
            }
        }
        boolean leavesDown = math.less(leastDown, leastUp);
        long amount = leavesDown ? leastDown : leastUp;
        int leaving = leavesDown ? narrowestDown : narrowestUp;
        if (math.less(mostFlow, amount)) return false;
        if (steps.isTracing()) trace(steps, entering, leaving, amount);
        if (amount == 0) {
            degeneratePivots++;
        } else {
            send(arcs.from[entering], down, -amount);
            send(arcs.to[entering], down, amount);
        }
        if (leaving == NONE) {
            arcs.turn(entering);
        } else {
            exchange(entering, leaving, leavesDown, amount, down);
        }
        budget.charge(2L * length);
        math.tidy();
        arcs.math.tidy();
        return true;
    }

    private void send(int from, int apex, long upwards) {
        for (int node = from; node != apex; node = tree.parent[node]) {
            roomUp[node] = math.subtract(roomUp[node], upwards);
            roomDown[node] = math.add(roomDown[node], upwards);
        }
    }

    private void exchange(int entering, int top, boolean leavesDown, long amount, int apex) {
        // The leaving arc is full in the direction of the cycle, so it must point against it.
        int leaving = treeArc[top];
        if (leaving != NONE && (arcs.from[leaving] == top) != leavesDown) arcs.turn(leaving);

        int newTop = leavesDown ? arcs.from[entering] : arcs.to[entering];
        int newParent = leavesDown ? arcs.to[entering] : arcs.from[entering];
        long rest = math.subtract(span[entering], amount);
        int arc = entering;
        long up = leavesDown ? rest : amount;
        long down = leavesDown ? amount : rest;
        // Each arc of the stem passes to the node above it, for which up and down change places.
        for (int node = newTop; ; node = tree.parent[node]) {
            int oldArc = treeArc[node];
            long oldUp = roomUp[node];
            long oldDown = roomDown[node];
            treeArc[node] = arc;
            roomUp[node] = up;
            roomDown[node] = down;
            if (node == top) break;
            arc = oldArc;
            up = oldDown;
            down = oldUp;
        }
        tree.move(top, newTop, newParent, apex);

        long shift = leavesDown ? arcs.reducedCost(entering) : -arcs.reducedCost(entering);
        long[] potential = arcs.potential;
        int[] next = tree.next;
        int node = newTop;
        for (int left = tree.size[newTop]; left > 0; left--, node = next[node]) {
            potential[node] = arcs.math.add(potential[node], shift);
        }
        budget.charge(tree.size[newTop]);
    }

    private void trace(Steps steps, int entering, int leaving, long amount) {
        String outcome = leaving == NONE ? "it goes to its other bound" : describe(treeArc[leaving]) + " leaves";
        steps.trace(describe(entering) + " enters with the gain " + arcs.math.exact(-arcs.reducedCost(entering))
                + "; the flow moves by " + math.exact(amount) + ", and " + outcome);
    }

    private String describe(int arc) {
        if (arc == NONE) return "an artificial arc";
        Graph graph = problem.graph();
        return graph.name(graph.tail(arcs.original(arc))) + " -> " + graph.name(graph.head(arcs.original(arc)));
    }

    /** Returns the problem's arcs round the cycle that an arc closes. */
    Indices cycleOf(int entering) {
        int[] cycle = new int[treeArc.length + 1];
        int front = 0;
        int back = cycle.length;
        cycle[front++] = arcs.original(entering);
        int down = arcs.from[entering];
        int up = arcs.to[entering];
        while (down != up) {
            if (tree.size[down] < tree.size[up]) {
                cycle[--back] = arcs.original(treeArc[down]);
                down = tree.parent[down];
            } else {
                cycle[front++] = arcs.original(treeArc[up]);
                up = tree.parent[up];
            }
        }
        System.arraycopy(cycle, back, cycle, front, cycle.length - back);
        return Indices.of(Arrays.copyOf(cycle, front + cycle.length - back));
    }

    /** Tells whether no artificial arc carries flow. */
    boolean isFeasible() {
        return stranded().size() == 0;
    }

    /** Returns the nodes that send some of their supply to the root. */
    private Indices stranded() {
        return Indices.where(treeArc.length, node -> treeArc[node] == NONE && supply[node] >= 0 && roomDown[node] > 0);
    }

    /** Returns all that stranded supply could reach. At an optimum, no unmet demand is among it. */
    Indices violatedCut() {
        long[] flow = aboveLowerBounds();
        boolean[] full = new boolean[flow.length];
        for (int arc = 0; arc < flow.length; arc++) {
            full[arcs.original(arc)] = !math.less(flow[arcs.original(arc)], span[arc]);
        }
        Adjacency open = new Adjacency(problem.graph(), way -> way % 2 == 0 ? !full[way / 2] : flow[way / 2] > 0);
        int[] reachedBy = open.search(budget, stranded().toArray());
        return Indices.where(reachedBy.length, node -> reachedBy[node] != NONE);
    }

    /** Returns the flow on each of the problem's arcs. */
    RealVector byArc() {
        long[] flow = aboveLowerBounds();
        for (int arc = 0; arc < flow.length; arc++) flow[arc] = math.add(flow[arc], math.of(problem.lower(), arc));
        return math.vector(flow, flow.length, 1);
    }

    private long[] aboveLowerBounds() {
        long[] flow = new long[span.length];
        for (int arc = 0; arc < flow.length; arc++) {
            if (arcs.turned[arc]) flow[arcs.original(arc)] = span[arc];
        }
        for (int node = 0; node < treeArc.length; node++) {
            if (treeArc[node] == NONE) continue;
            int arc = arcs.original(treeArc[node]);
            flow[arc] = problem.graph().tail(arc) == node ? roomDown[node] : roomUp[node];
        }
        return flow;
    }

    RealVector potentials() {
        return arcs.math.vector(arcs.potential, treeArc.length, 1);
    }
}
