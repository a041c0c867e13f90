package dev.farkas.network;

import dev.farkas.linear.BulkBuilder;
import dev.farkas.linear.LinearProgram;
import dev.farkas.linear.Sense;
import dev.farkas.number.Rational;
import dev.farkas.number.RealVector;

/** The problems of this package as linear or integer programs. Nodes and arcs are named by number, from 1. */
final class Programs {
    private static final double INFINITY = Double.POSITIVE_INFINITY;

    private Programs() {}

    static LinearProgram of(ShortestPath problem) {
        Graph graph = problem.graph();
        BulkBuilder model = LinearProgram.bulkBuilder().setName("shortest-path");
        boolean[] relevant = new PathChecker(problem).onSomeWalk();
        int[] row = new int[graph.nodeCount()];
        for (int node = 0; node < row.length; node++) {
            int supply = (node == problem.source() ? 1 : 0) - (node == problem.target() ? 1 : 0);
            if (relevant[node] || supply != 0) row[node] = model.addRow(nodeName(node), supply, supply);
        }
        for (int arc = 0; arc < graph.arcCount(); arc++) {
            int tail = graph.tail(arc);
            int head = graph.head(arc);
            if (!relevant[tail] || !relevant[head]) continue;
            Rational length = problem.lengths().exact(arc);
            model.setCost(addArc(model, arcName(arc), row[tail], row[head]), length);
            if (!problem.isDirected()) model.setCost(addArc(model, "back" + (arc + 1), row[head], row[tail]), length);
        }
        // No format can hold a row without a variable.
        if (model.variableCount() == 0) model.addVariable("nothing", 0, 0, 0);
        return model.build();
    }

    static LinearProgram of(MinCostFlow problem) {
        BulkBuilder model = conserving(problem.graph(), problem.capacities()).setName("min-cost-flow");
        for (int node = 0; node < problem.graph().nodeCount(); node++) {
            Rational supply = problem.supplies().exact(node);
            model.setRowLower(node, supply).setRowUpper(node, supply);
        }
        for (int arc = 0; arc < problem.graph().arcCount(); arc++) {
            model.setCost(arc, problem.costs().exact(arc))
                    .setLower(arc, problem.lower().exact(arc));
        }
        return model.build();
    }

    static LinearProgram of(MaxFlow problem) {
        BulkBuilder model = conserving(problem.graph(), problem.capacities()).setName("max-flow");
        model.setCost(addArc(model, "value", problem.target(), problem.source()), 1);
        return model.setSense(Sense.MAXIMIZE).build();
    }

    static LinearProgram of(Assignment problem) {
        Graph graph = problem.graph();
        BulkBuilder model = LinearProgram.bulkBuilder().setName("assignment").setSense(problem.sense());
        for (int node = 0; node < graph.nodeCount(); node++) {
            String name = node < problem.rowCount() ? "row" + (node + 1) : "column" + (node - problem.rowCount() + 1);
            model.addRow(name, problem.needsPartner(node) ? 1 : -INFINITY, 1);
        }
        for (int arc = 0; arc < graph.arcCount(); arc++) {
            addEdge(model, "pair" + (arc + 1), graph, arc, problem.costs());
        }
        return model.build();
    }

    static LinearProgram of(Matching problem) {
        Graph graph = problem.graph();
        BulkBuilder model = LinearProgram.bulkBuilder().setName("matching").setSense(Sense.MAXIMIZE);
        for (int node = 0; node < graph.nodeCount(); node++) model.addRow(nodeName(node), -INFINITY, 1);
        for (int edge = 0; edge < graph.arcCount(); edge++) {
            if (graph.tail(edge) == graph.head(edge)) continue;
            int variable = addEdge(model, "x" + (edge + 1), graph, edge, problem.weights());
            model.setUpper(variable, 1).setInteger(variable, true);
        }
        return model.build();
    }

    private static BulkBuilder conserving(Graph graph, RealVector capacities) {
        BulkBuilder model = LinearProgram.bulkBuilder();
        for (int node = 0; node < graph.nodeCount(); node++) model.addRow(nodeName(node), 0, 0);
        for (int arc = 0; arc < graph.arcCount(); arc++) {
            addArc(model, arcName(arc), graph.tail(arc), graph.head(arc));
            if (capacities.isFinite(arc)) model.setUpper(arc, capacities.exact(arc));
        }
        return model;
    }

    private static int addArc(BulkBuilder model, String name, int tailRow, int headRow) {
        int variable = model.addVariable(name, 0, 0, INFINITY);
        if (tailRow != headRow) model.addEntry(tailRow, variable, 1).addEntry(headRow, variable, -1);
        return variable;
    }

    private static int addEdge(BulkBuilder model, String name, Graph graph, int edge, RealVector costs) {
        int variable = model.addVariable(name, 0, 0, INFINITY);
        model.addEntry(graph.tail(edge), variable, 1).addEntry(graph.head(edge), variable, 1);
        model.setCost(variable, costs.exact(edge));
        return variable;
    }

    private static String nodeName(int node) {
        return "node" + (node + 1);
    }

    private static String arcName(int arc) {
        return "arc" + (arc + 1);
    }
}
