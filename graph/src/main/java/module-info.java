import org.jspecify.annotations.NullMarked;

/** Shortest paths, flows, assignment and matching, each with its dual proof. */
@NullMarked
module dev.farkas.graph {
    requires transitive dev.farkas.api;

    exports dev.farkas.graph;

    provides dev.farkas.plugin.Part with
            dev.farkas.graph.assignment.Hungarian,
            dev.farkas.graph.matching.Blossom,
            dev.farkas.graph.matching.HopcroftKarp,
            dev.farkas.graph.maxflow.Dinic,
            dev.farkas.graph.maxflow.PushRelabel,
            dev.farkas.graph.mincost.BestEligible,
            dev.farkas.graph.mincost.BlockSearch,
            dev.farkas.graph.mincost.FirstEligible,
            dev.farkas.graph.mincost.NetworkSimplex,
            dev.farkas.graph.path.BellmanFord,
            dev.farkas.graph.path.PrimalDual;
}
