package dev.farkas.graph.maxflow;

import static dev.farkas.graph.structure.Adjacency.NONE;

import dev.farkas.graph.structure.Adjacency;
import dev.farkas.graph.structure.Arithmetic;
import dev.farkas.network.Graph;
import dev.farkas.network.Indices;
import dev.farkas.network.MaxFlow;
import dev.farkas.network.MaxFlowCertificate;
import dev.farkas.number.RealVector;
import dev.farkas.solve.Budget;
import dev.farkas.solve.Run;
import java.util.Arrays;
import java.util.function.Consumer;

/** The room that a flow leaves on each way, by its position in the lists of an {@link Adjacency}. */
final class Residual {
    final MaxFlow problem;
    final Arithmetic math;
    final Budget budget;
    final int nodeCount;
    final int[] start;
    final int[] to;
    final int[] reverse;
    final long[] room;

    /** The nodes in the order that {@link #measureTo} reached them. */
    final int[] queue;

    /** By arc, the position of the way back, whose room is the arc's flow. */
    private final int[] backPosition;

    /** Starts with no flow. Some cut must have a finite capacity. */
    private Residual(MaxFlow problem, int infiniteArcs, Budget budget) {
        this.problem = problem;
        this.budget = budget;
        Graph graph = problem.graph();
        int arcs = graph.arcCount();
        nodeCount = graph.nodeCount();
        math = new Arithmetic((arcs + 1.0) * (infiniteArcs + 1), budget, problem.capacities());
        start = new int[nodeCount + 1];
        for (int arc = 0; arc < arcs; arc++) {
            start[graph.tail(arc) + 1]++;
            start[graph.head(arc) + 1]++;
        }
        for (int node = 0; node < nodeCount; node++) start[node + 1] += start[node];
        to = new int[2 * arcs];
        reverse = new int[2 * arcs];
        room = math.newArray(2 * arcs);
        backPosition = new int[arcs];
        queue = new int[nodeCount];
        long plenty = infiniteArcs == 0 ? 0 : moreThanAnyFiniteCut();
        int[] next = start.clone();
        for (int arc = 0; arc < arcs; arc++) {
            int forth = next[graph.tail(arc)]++;
            int back = next[graph.head(arc)]++;
            to[forth] = graph.head(arc);
            to[back] = graph.tail(arc);
            reverse[forth] = back;
            reverse[back] = forth;
            backPosition[arc] = back;
            long capacity = math.of(problem.capacities(), arc);
            room[forth] = capacity == Arithmetic.INFINITY ? plenty : capacity;
        }
        budget.checkpoint(2L * arcs);
    }

    /** Finds a path with no capacity, or else lets a method fill the network and reads off the flow and the cut. */
    static MaxFlowCertificate solve(MaxFlow problem, Run run, Consumer<Residual> method) {
        Graph graph = problem.graph();
        RealVector capacities = problem.capacities();
        int infiniteArcs = 0;
        for (int arc = 0; arc < graph.arcCount(); arc++) infiniteArcs += capacities.isFinite(arc) ? 0 : 1;
        if (infiniteArcs > 0 || problem.source() == problem.target()) {
            int[] reachedBy = new Adjacency(graph, way -> way % 2 == 0 && !capacities.isFinite(way / 2))
                    .search(run.budget(), problem.source());
            if (reachedBy[problem.target()] != NONE) {
                return new MaxFlowCertificate.Unbounded(
                        Adjacency.path(graph, reachedBy, problem.source(), problem.target()));
            }
        }
        Residual network = new Residual(problem, infiniteArcs, run.budget());
        method.accept(network);
        return network.certificate();
    }

    private long moreThanAnyFiniteCut() {
        long total = 1;
        for (int arc = 0; arc < backPosition.length; arc++) {
            if (problem.capacities().isFinite(arc)) total = math.add(total, math.of(problem.capacities(), arc));
        }
        return total;
    }

    void push(int position, long amount) {
        room[position] = math.subtract(room[position], amount);
        room[reverse[position]] = math.add(room[reverse[position]], amount);
    }

    /**
     * Counts the ways with room from each node to a goal, and returns how many nodes are in the {@link #queue}. A node
     * that is not reached has the distance {@link #nodeCount}.
     *
     * @param barred a node that is never entered, or NONE
     * @param enough a node at which the search ends, or NONE
     */
    int measureTo(int goal, int barred, int enough, int[] distance) {
        Arrays.fill(distance, nodeCount);
        distance[goal] = 0;
        queue[0] = goal;
        int size = 1;
        long work = nodeCount / 8;
        for (int done = 0; done < size && (enough == NONE || distance[enough] == nodeCount); done++) {
            int node = queue[done];
            int further = distance[node] + 1;
            work += start[node + 1] - start[node];
            for (int k = start[node], end = start[node + 1]; k < end; k++) {
                int other = to[k];
                if (distance[other] == nodeCount && room[reverse[k]] > 0 && other != barred) {
                    distance[other] = further;
                    queue[size++] = other;
                }
            }
        }
        budget.checkpoint(work);
        return size;
    }

    private MaxFlowCertificate certificate() {
        int[] distance = new int[nodeCount];
        measureTo(problem.target(), NONE, NONE, distance);
        long[] flow = new long[backPosition.length];
        for (int arc = 0; arc < flow.length; arc++) flow[arc] = room[backPosition[arc]];
        return new MaxFlowCertificate.Optimal(
                math.vector(flow, flow.length, 1), Indices.where(nodeCount, node -> distance[node] == nodeCount));
    }
}
