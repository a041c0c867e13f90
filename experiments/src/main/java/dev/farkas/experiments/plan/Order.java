package dev.farkas.experiments.plan;

import dev.farkas.plugin.UsageException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;

/** Lists the runs of a grid in the order in which they are made. */
public final class Order {
    /** Each contestant has a JVM of its own, and only so many take turns at a time. */
    public static final int CONTESTANTS_AT_A_TIME = 16;

    private static final long MOST_RUNS = 2_000_000;

    private Order() {}

    /**
     * All contestants meet an instance one after another, a different one first each time, so that a slow spell of the
     * machine is shared. The instances are shuffled, so that any first part of the runs is a fair sample.
     */
    public static List<Task> of(
            List<Source> sources,
            List<Entrant> entrants,
            Task.Limits limits,
            List<Long> seeds,
            List<Long> orders,
            int repeats) {
        double count = (double) sources.size() * entrants.size() * seeds.size() * orders.size() * repeats;
        if (count > MOST_RUNS) {
            throw new UsageException("the grid has " + (long) count + " runs; the limit is " + MOST_RUNS);
        }
        List<Task> tasks = new ArrayList<>();
        for (int first = 0; first < entrants.size(); first += CONTESTANTS_AT_A_TIME) {
            List<Entrant> group =
                    new ArrayList<>(entrants.subList(first, Math.min(first + CONTESTANTS_AT_A_TIME, entrants.size())));
            List<Source> shuffled = new ArrayList<>(sources);
            Random random = new Random(0);
            for (int pass = 0; pass < repeats * orders.size() * seeds.size(); pass++) {
                long seed = seeds.get(pass % seeds.size());
                long order = orders.get(pass / seeds.size() % orders.size());
                int repeat = 1 + pass / seeds.size() / orders.size();
                Collections.shuffle(shuffled, random);
                for (Source source : shuffled) {
                    group.forEach(entrant -> tasks.add(new Task(source, entrant, limits, seed, order, repeat)));
                    Collections.rotate(group, 1);
                }
            }
        }
        return List.copyOf(tasks);
    }
}
