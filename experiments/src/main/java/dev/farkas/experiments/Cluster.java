package dev.farkas.experiments;

import dev.farkas.experiments.slurm.Request;
import dev.farkas.plugin.UsageException;
import java.time.Duration;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;

/** What to ask of Slurm for each task. Immutable: each {@code with} method returns a copy. */
public final class Cluster {
    private static final Pattern NAME = Pattern.compile("[^\\s\\p{Cntrl}]+");

    private final Map<String, String> options;
    private final long seconds;
    private final int batch;

    private Cluster(Map<String, String> options, long seconds, int batch) {
        this.options = options;
        this.seconds = seconds;
        this.batch = batch;
    }

    /** Returns the cluster's default partition and account, with a time and batches that suit the time limit. */
    public static Cluster defaults() {
        return new Cluster(Map.of(), 0, 0);
    }

    /** Chooses the partition. */
    public Cluster withPartition(String partition) {
        return withOption("partition", partition);
    }

    /** Chooses the account. */
    public Cluster withAccount(String account) {
        return withOption("account", account);
    }

    /** Sets the memory of a task, which must hold all its JVMs. */
    public Cluster withMemoryInMegabytes(long megabytes) {
        if (megabytes < 1) throw new UsageException("the memory of a task must be positive");
        return withOption("mem", megabytes + "M");
    }

    /** Sets the time of a task, which Slurm rounds up to minutes. Batches are made to fit it. */
    public Cluster withTime(Duration time) {
        if (time.toSeconds() < 1) throw new UsageException("the time of a task must be positive");
        return new Cluster(options, time.toSeconds(), batch);
    }

    /** Sets the number of runs in a task. */
    public Cluster withBatch(int runs) {
        if (runs < 1) throw new UsageException("a batch needs at least one run");
        return new Cluster(options, seconds, runs);
    }

    /**
     * Sets {@code partition}, {@code account}, {@code time}, {@code memory} or {@code batch} as an experiment file
     * spells it.
     */
    public Cluster with(String key, String text) {
        return switch (key) {
            case "time" -> withTime(Quantities.slurmTime(text));
            case "memory" -> withMemoryInMegabytes(Quantities.megabytes(text));
            case "batch" -> withBatch(text.matches("\\d{1,9}") ? Integer.parseInt(text) : 0);
            case "partition", "account" -> withOption(key, text);
            default ->
                throw new UsageException(
                        "unknown key '" + key + "'; the choices are account, batch, memory, partition, time");
        };
    }

    private Cluster withOption(String key, String text) {
        if (!NAME.matcher(text).matches()) throw new UsageException("the " + key + " cannot be '" + text + "'");
        Map<String, String> changed = new TreeMap<>(options);
        changed.put(key, text);
        return new Cluster(changed, seconds, batch);
    }

    Request request() {
        return new Request(options, seconds, batch);
    }
}
