package dev.farkas.experiments.stress;

import dev.farkas.solve.Result;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** What a stress run found. It does not change once it has been returned. */
public final class StressReport {
    private final Map<String, Integer> fallbacks = new TreeMap<>();
    private long iterations;
    private long nodes;

    final List<StressFailure> failures = new ArrayList<>();
    int passed;
    int refused;
    int uncompared;

    StressReport() {}

    void countWork(Result<?> result) {
        iterations += result.iterations();
        nodes += result.nodes().orElse(0);
        result.fallbacks().forEach(name -> fallbacks.merge(name, 1, Integer::sum));
    }

    /** Returns the failures, in the order of their seeds. */
    public List<StressFailure> failures() {
        return Collections.unmodifiableList(failures);
    }

    /** Returns the number of cases that got the exact verdict and objective. */
    public int passed() {
        return passed;
    }

    /** Returns the number of cases that the algorithm said it cannot take. */
    public int refused() {
        return refused;
    }

    /** Returns the number of cases that got a checked verdict, but had no exact answer to compare it with. */
    public int uncompared() {
        return uncompared;
    }

    /** Returns the iterations over all cases, which shows how much the parts were exercised. */
    public long iterations() {
        return iterations;
    }

    /** Returns the nodes of all searches. */
    public long nodes() {
        return nodes;
    }

    /** Returns how many solves needed each fallback. A fault in a part can hide behind these. */
    public Map<String, Integer> fallbacks() {
        return Collections.unmodifiableMap(fallbacks);
    }
}
