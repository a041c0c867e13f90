package dev.farkas.experiments.generate;

import dev.farkas.experiments.random.Dice;
import dev.farkas.linear.BulkBuilder;

/** Ships at least cost from sources to sinks. Supplies and demands are those of a hidden shipment, so they balance. */
final class Transport {
    static final Parameter SOURCES = new Parameter("sources", "places that supply", 20, 1, Sizes.MOST_LINES / 2);
    static final Parameter SINKS = new Parameter("sinks", "places that demand", 40, 1, Sizes.MOST_LINES / 2);
    static final Parameter ROUTES =
            new Parameter("routes", "sources that can serve a sink, if there are that many", 20, 1, Sizes.MOST_LINES);

    private Transport() {}

    static Instance generate(BulkBuilder model, Sizes sizes, Dice dice) {
        int sources = sizes.get(SOURCES);
        int sinks = sizes.get(SINKS);
        int routes = Math.min(sizes.get(ROUTES), sources);
        Sizes.limit((long) sinks * routes, Sizes.MOST_LINES, "variables");
        for (int source = 0; source < sources; source++) model.addRow("supply" + (source + 1));
        for (int sink = 0; sink < sinks; sink++) model.addRow("demand" + (sink + 1));

        int[] shipped = new int[sources + sinks];
        RowSampler sampler = new RowSampler(sources, dice);
        for (int sink = 0; sink < sinks; sink++) {
            for (int source : sampler.draw(sink, routes)) {
                int route = model.addVariable("x" + (source + 1) + "_" + (sink + 1));
                model.setCost(route, dice.between(1, 1000));
                model.addEntry(source, route, 1).addEntry(sources + sink, route, 1);
                int amount = dice.between(0, 9);
                shipped[source] += amount;
                shipped[sources + sink] += amount;
            }
        }
        for (int i = 0; i < shipped.length; i++) {
            model.setRowLower(i, shipped[i]).setRowUpper(i, shipped[i]);
        }
        return Instance.withUnknownOptimum(model.build());
    }
}
