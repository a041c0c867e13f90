package dev.farkas.tour;

import dev.farkas.linear.BulkBuilder;
import dev.farkas.linear.LinearProgram;
import dev.farkas.plugin.UsageException;

/** Each city has two chosen edges, and the first sends one unit to every other along chosen edges only. */
final class FlowFormulation {
    private static final int MOST_CITIES = 1000;

    private FlowFormulation() {}

    static LinearProgram of(TravellingSalesman problem) {
        int n = problem.cityCount();
        if (n > MOST_CITIES) {
            throw new UsageException(
                    "the integer program of " + problem + " is too large; the limit is " + MOST_CITIES);
        }
        BulkBuilder model = LinearProgram.bulkBuilder().setObjectiveName("length");
        for (int i = 0; i < n && n > 1; i++) model.addRow("degree_" + (i + 1), 2, 2);
        for (int i = 1; i < n; i++) model.addRow("delivery_" + (i + 1), 1, 1);
        for (int i = 0; i < n; i++) {
            for (int j = i + 1; j < n; j++) {
                String pair = (i + 1) + "_" + (j + 1);
                int edge = model.addVariable("edge_" + pair, 0, 0, n == 2 ? 2 : 1);
                int link = model.addRow("link_" + pair, Double.NEGATIVE_INFINITY, 0);
                model.setInteger(edge, true).setCost(edge, problem.exactDistance(i, j));
                model.addEntry(i, edge, 1).addEntry(j, edge, 1).addEntry(link, edge, i == 0 ? 1 - n : 2 - n);
                addFlow(model, n, i, j, link);
                if (i > 0) addFlow(model, n, j, i, link);
            }
        }
        return model.build();
    }

    private static void addFlow(BulkBuilder model, int n, int from, int to, int link) {
        int flow = model.addVariable("flow_" + (from + 1) + "_" + (to + 1));
        model.addEntry(link, flow, 1).addEntry(n + to - 1, flow, 1);
        if (from > 0) model.addEntry(n + from - 1, flow, -1);
    }
}
