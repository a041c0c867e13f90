package dev.farkas.experiments;

import dev.farkas.experiments.plan.Task;
import dev.farkas.experiments.progress.Monitor;
import dev.farkas.experiments.slurm.Rounds;
import dev.farkas.experiments.store.Manifest;
import dev.farkas.experiments.store.Store;
import dev.farkas.experiments.work.Dispatcher;
import dev.farkas.formats.FormatException;
import dev.farkas.plugin.UsageException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;

/**
 * An immutable grid of runs: each contestant on each instance, for each seed, permutation and repeat. One that exists
 * has been validated.
 *
 * <pre>{@code
 * Experiment experiment = Experiment.builder(Path.of("."))
 *         .instances("netlib/*.mps.gz")
 *         .contestant(Contestant.of("dual").with("pricing", "dantzig", "devex"))
 *         .build();
 * experiment.run(out);
 * ExperimentReport.of(out, System.err::println).write();
 * }</pre>
 */
public final class Experiment {
    private final String title;
    private final List<String> labels;
    private final List<Task> tasks;
    private final Cluster cluster;

    Experiment(String title, List<String> labels, List<Task> tasks, Cluster cluster) {
        this.title = title;
        this.labels = labels;
        this.tasks = tasks;
        this.cluster = cluster;
    }

    /**
     * Reads an experiment file.
     *
     * @throws FormatException with the file, the line and the cause
     */
    public static Experiment read(Path file, Consumer<String> warnings) throws FormatException {
        return ExperimentFile.read(file, warnings);
    }

    /** Starts an experiment whose relative paths start from a folder. */
    public static ExperimentBuilder builder(Path folder) {
        return new ExperimentBuilder(folder);
    }

    /** Returns the names of the contestants, after lists have been multiplied out. */
    public List<String> contestants() {
        return labels;
    }

    /** Returns the number of runs. */
    public int runCount() {
        return tasks.size();
    }

    /** Returns what the experiment asks of Slurm. */
    public Cluster cluster() {
        return cluster;
    }

    /** Makes the runs that a folder lacks, one at a time, and returns whether the results are complete. */
    public boolean run(Path out) throws IOException {
        return run(out, 1, new Monitor() {});
    }

    /**
     * Makes the runs that a folder's {@code results.jsonl} lacks, so many at a time, in worker JVMs.
     *
     * @return whether the results are complete, as they are unless the monitor has cancelled
     * @throws UsageException if another command is writing to the folder, or a file changes under the experiment
     */
    public boolean run(Path out, int jobs, Monitor monitor) throws IOException {
        if (jobs < 1) throw new UsageException("the number of jobs must be at least 1");
        try (Store store = open(out, monitor)) {
            Rounds.collect(out, store);
            new Dispatcher(store.missing(), store::add, monitor::isCancelled).run(jobs);
            return store.missing().isEmpty();
        }
    }

    /**
     * Collects what earlier Slurm jobs have finished, and submits the runs that are neither finished nor queued. The
     * folder, the instances, the plug-ins and Java must have the same paths on the cluster's nodes.
     *
     * @param wait whether to stay until the end, and submit again whatever a task leaves undone
     * @return whether the results are complete
     */
    public boolean runOnSlurm(Path out, Cluster wanted, boolean wait, Monitor monitor) throws IOException {
        try (Store store = open(out, monitor)) {
            new Rounds(out, store, wanted.request(), monitor).run(wait);
            return store.missing().isEmpty();
        }
    }

    private Store open(Path out, Monitor monitor) throws IOException {
        return Store.open(out, new Manifest(title, labels, tasks.size()), tasks, monitor);
    }
}
