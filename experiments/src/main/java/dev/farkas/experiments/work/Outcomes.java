package dev.farkas.experiments.work;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.farkas.experiments.store.Rows;
import dev.farkas.solve.Result;

/** Turns a result into the summary fields of {@code solve --json}. */
final class Outcomes {
    private Outcomes() {}

    static ObjectNode of(Result<?> result) {
        ObjectNode outcome =
                Rows.JSON.createObjectNode().put("status", result.status().toString());
        result.message().ifPresent(message -> outcome.put("message", message));
        outcome.put("verified", result.verified().toString());
        result.objective().ifPresent(value -> put(outcome, "objective", value));
        result.bound().ifPresent(value -> put(outcome, "bound", value));
        outcome.put("algorithm", result.algorithm()).put("iterations", result.iterations());
        result.nodes().ifPresent(count -> outcome.put("nodes", count));
        outcome.put("seconds", result.seconds());
        result.fallbacks().forEach(outcome.putArray("fallbacks")::add);
        ObjectNode statistics = outcome.putObject("statistics");
        result.statistics().forEach((key, value) -> {
            if (value instanceof Long count) {
                statistics.put(key, count);
            } else {
                put(statistics, key, value.doubleValue());
            }
        });
        return outcome;
    }

    /** Returns the same with the objective, and a bound that equals it, as fractions where they are known so. */
    static ObjectNode exactly(Result<?> result) {
        ObjectNode outcome = of(result);
        result.exactObjective().ifPresent(value -> {
            outcome.put("objective", value.toString());
            if (result.bound().equals(result.objective())) outcome.put("bound", value.toString());
        });
        return outcome;
    }

    private static void put(ObjectNode object, String key, double value) {
        if (Double.isFinite(value)) {
            object.put(key, value);
        } else if (!Double.isNaN(value)) {
            object.put(key, value > 0 ? "inf" : "-inf");
        }
    }
}
