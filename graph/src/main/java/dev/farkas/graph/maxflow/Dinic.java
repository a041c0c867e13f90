package dev.farkas.graph.maxflow;

import dev.farkas.graph.structure.Adjacency;
import dev.farkas.graph.structure.Steps;
import dev.farkas.network.MaxFlow;
import dev.farkas.network.MaxFlowCertificate;
import dev.farkas.solve.Run;
import dev.farkas.solve.Solver;

/** The algorithm {@code dinic}. Each phase blocks all the shortest paths that have room: O(n²m). */
public final class Dinic implements Solver<MaxFlow, MaxFlowCertificate> {
    @Override
    public String name() {
        return "dinic";
    }

    @Override
    public String description() {
        return "a maximum flow, by blocking flows along shortest paths";
    }

    @Override
    public Class<MaxFlow> problemType() {
        return MaxFlow.class;
    }

    @Override
    public MaxFlowCertificate solve(MaxFlow problem, Run run) {
        return Residual.solve(problem, run, network -> fill(network, run));
    }

    private static void fill(Residual network, Run run) {
        int source = network.problem.source();
        Steps steps = new Steps(run, "blocking flows");
        int[] distance = new int[network.nodeCount];
        int[] current = new int[network.nodeCount];
        int[] path = new int[network.nodeCount];
        while (true) {
            int reached = network.measureTo(network.problem.target(), Adjacency.NONE, source, distance);
            int length = distance[source];
            if (length == network.nodeCount) return;
            steps.start();
            for (int k = 0; k < reached; k++) current[network.queue[k]] = network.start[network.queue[k]];
            long paths = block(network, distance, current, path);
            run.count("augmentations", paths);
            if (steps.isTracing()) steps.trace("augment along " + paths + " paths of " + length + " arcs");
        }
    }

    /** Searches in depth, one step nearer the target each time, and returns the number of paths that it filled. */
    private static long block(Residual network, int[] distance, int[] current, int[] path) {
        int source = network.problem.source();
        int target = network.problem.target();
        int[] to = network.to;
        long[] room = network.room;
        long paths = 0;
        int length = 0;
        int node = source;
        while (true) {
            if (node == target) {
                length = augment(network, path, length);
                paths++;
            } else {
                int k = current[node];
                int end = network.start[node + 1];
                int nearer = distance[node] - 1;
                while (k < end && (distance[to[k]] != nearer || room[k] == 0)) k++;
                network.budget.checkpoint(1 + k - current[node]);
                current[node] = k;
                if (k < end) {
                    path[length++] = k;
                } else if (length == 0) {
                    return paths;
                } else {
                    distance[node] = network.nodeCount;
                    length--;
                }
            }
            node = length == 0 ? source : to[path[length - 1]];
        }
    }

    /** Fills a path, and returns the length of the part before its first full arc. */
    private static int augment(Residual network, int[] path, int length) {
        int narrowest = 0;
        for (int k = 1; k < length; k++) {
            if (network.math.less(network.room[path[k]], network.room[path[narrowest]])) narrowest = k;
        }
        long amount = network.room[path[narrowest]];
        for (int k = 0; k < length; k++) network.push(path[k], amount);
        network.math.tidy();
        network.budget.charge(length);
        return narrowest;
    }
}
