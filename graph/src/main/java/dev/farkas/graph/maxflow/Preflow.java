package dev.farkas.graph.maxflow;

import static dev.farkas.graph.structure.Adjacency.NONE;

import dev.farkas.graph.structure.Adjacency;
import dev.farkas.graph.structure.Arithmetic;
import dev.farkas.graph.structure.Steps;
import dev.farkas.solve.Run;

/**
 * A flow in which nodes may hold an excess, and heights that never overstate the distance to a goal. Two heuristics
 * keep the heights near the truth: they are measured afresh every so often, and when a height has no node left, all
 * above it are cut off. A node that is cut off has the height n.
 */
final class Preflow {
    /** The heights are measured when relabels have cost this many passes over the network. */
    private static final double PASSES_BETWEEN_MEASURES = 1.0;

    /** The work of a relabel beside its arcs. */
    private static final int RELABEL_WORK = 8;

    private final Residual network;
    private final Arithmetic math;
    private final Run run;
    private final Steps steps;
    private final int cutOff;
    private final long[] excess;
    private final int[] height;
    private final int[] current;

    /** For each height, a stack of the nodes with an excess. */
    private final int[] firstActive;

    private final int[] nextActive;

    /** For each height h, a ring of all its nodes, through the entry n + h. */
    private final int[] next;

    private final int[] previous;
    private int highestActive;
    private int highest;
    private int goal;
    private long relabelWork;
    private long relabels;

    Preflow(Residual network, Run run) {
        this.network = network;
        this.run = run;
        math = network.math;
        steps = new Steps(run, "pushing");
        cutOff = network.nodeCount;
        excess = math.newArray(cutOff);
        height = new int[cutOff];
        current = new int[cutOff];
        firstActive = Adjacency.nones(cutOff);
        nextActive = new int[cutOff];
        next = new int[2 * cutOff];
        previous = new int[2 * cutOff];
        highest = cutOff - 1;
    }

    /** Fills every arc out of a node. */
    void flood(int source) {
        for (int k = network.start[source]; k < network.start[source + 1]; k++) {
            if (network.to[k] == source) continue;
            excess[network.to[k]] = math.add(excess[network.to[k]], network.room[k]);
            network.push(k, network.room[k]);
        }
    }

    /** Moves to a goal all the excess that can get there without passing a barred node. */
    void drain(int goal, int barred) {
        this.goal = goal;
        long patience = (long) (PASSES_BETWEEN_MEASURES * (network.to.length + 4.0 * cutOff));
        measure(barred);
        while (highestActive > 0) {
            int node = firstActive[highestActive];
            if (node == NONE) {
                highestActive--;
                continue;
            }
            firstActive[highestActive] = nextActive[node];
            steps.start();
            math.tidy();
            if (steps.isTracing()) {
                steps.trace("discharge " + math.exact(excess[node]) + " from "
                        + network.problem.graph().name(node) + " at the height " + height[node]);
            }
            while (!push(node) && relabel(node)) relabels++;
            if (relabelWork > patience) measure(barred);
        }
        run.count("relabels", relabels);
        relabels = 0;
    }

    /** Pushes downhill, and tells whether all the excess has gone. */
    private boolean push(int node) {
        int[] to = network.to;
        long[] room = network.room;
        int lower = height[node] - 1;
        long left = excess[node];
        int k = current[node];
        for (int end = network.start[node + 1]; k < end; k++) {
            if (room[k] == 0 || height[to[k]] != lower) continue;
            int head = to[k];
            long amount = math.min(left, room[k]);
            network.push(k, amount);
            if (excess[head] == 0 && head != goal) activate(head);
            excess[head] = math.add(excess[head], amount);
            left = math.subtract(left, amount);
            if (left == 0) break;
        }
        network.budget.charge(1 + k - current[node]);
        current[node] = k;
        excess[node] = left;
        return left == 0;
    }

    /** Lifts a node to just above its lowest neighbour, and tells whether it may still reach the goal. */
    private boolean relabel(int node) {
        int old = height[node];
        next[previous[node]] = next[node];
        previous[next[node]] = previous[node];
        if (next[cutOff + old] == cutOff + old) {
            for (int level = old + 1; level <= highest; level++) {
                for (int other = next[cutOff + level]; other < cutOff; other = next[other]) height[other] = cutOff;
                empty(level);
            }
            highest = old - 1;
            height[node] = cutOff;
            return false;
        }
        int lowest = cutOff;
        height[node] = cutOff; // so that a loop does not count
        for (int k = network.start[node], end = network.start[node + 1]; k < end; k++) {
            if (network.room[k] > 0 && height[network.to[k]] < lowest) {
                lowest = height[network.to[k]];
                current[node] = k;
            }
        }
        int work = RELABEL_WORK + network.start[node + 1] - network.start[node];
        relabelWork += work;
        network.budget.checkpoint(work);
        if (lowest + 1 >= cutOff) return false;
        height[node] = lowest + 1;
        enter(node);
        return true;
    }

    private void measure(int barred) {
        for (int level = 0; level <= highest; level++) empty(level);
        highest = 0;
        highestActive = 0;
        relabelWork = 0;
        int reached = network.measureTo(goal, barred, NONE, height);
        for (int k = 1; k < reached; k++) {
            int node = network.queue[k];
            current[node] = network.start[node];
            enter(node);
            if (excess[node] > 0) activate(node);
        }
        run.count("global_relabels", 1);
    }

    private void empty(int level) {
        next[cutOff + level] = cutOff + level;
        previous[cutOff + level] = cutOff + level;
        firstActive[level] = NONE;
    }

    private void enter(int node) {
        int ring = cutOff + height[node];
        next[node] = next[ring];
        previous[node] = ring;
        previous[next[ring]] = node;
        next[ring] = node;
        highest = Math.max(highest, height[node]);
    }

    private void activate(int node) {
        nextActive[node] = firstActive[height[node]];
        firstActive[height[node]] = node;
        highestActive = Math.max(highestActive, height[node]);
    }
}
