package dev.farkas.experiments.slurm;

import dev.farkas.experiments.plan.Order;
import dev.farkas.experiments.plan.Task;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * What the user asks of Slurm.
 *
 * @param options for sbatch, by their long names
 * @param seconds of a task, or 0 to suit the runs
 * @param batch the runs in a task, or 0 to suit the time
 */
public record Request(Map<String, String> options, long seconds, int batch) {
    /** Scheduling a task and warming its JVMs should be spread over runs that may take at least this long. */
    private static final double LEAST_BATCH_SECONDS = 300;

    private static final double START_SECONDS = 60;
    private static final int PREFERRED_TASKS = 1000;
    private static final long JVM_MEGABYTES = 250;

    /** Returns the time that a run takes at worst, with its share of reading and warming up. */
    private static double worstRun(Task.Limits limits) {
        return limits.patience() + limits.warmUp() + 2;
    }

    /** A batch has whole groups of contestants if it can, so that those on one instance share a node. */
    int batchFor(List<Task> tasks) {
        if (batch > 0) return batch;
        double run = worstRun(tasks.get(0).limits());
        int group = contestants(tasks);
        int wanted = (int) Math.ceil(Math.max(LEAST_BATCH_SECONDS / run, (double) tasks.size() / PREFERRED_TASKS));
        if (wanted > 1) wanted = (wanted + group - 1) / group * group;
        int fitting = seconds == 0 ? wanted : (int) Math.max(Math.min((seconds - START_SECONDS) / run, wanted), 1);
        return fitting >= group ? fitting / group * group : fitting;
    }

    private static int contestants(List<Task> tasks) {
        return (int) Math.min(tasks.stream().map(Task::entrant).distinct().count(), Order.CONTESTANTS_AT_A_TIME);
    }

    /** Returns the arguments of sbatch for tasks of so many runs. */
    List<String> arguments(List<Task> tasks, int runs) {
        Task.Limits limits = tasks.get(0).limits();
        double time = seconds > 0 ? seconds : START_SECONDS + Math.min(runs, tasks.size()) * worstRun(limits);
        Map<String, String> all = new TreeMap<>(options);
        all.put("time", Long.toString((long) Math.ceil(time / 60)));
        all.put(
                "cpus-per-task",
                Integer.toString(tasks.stream()
                        .mapToInt(task -> task.entrant().threads())
                        .max()
                        .orElse(1)));
        if (limits.megabytes() > 0) {
            all.putIfAbsent("mem", limits.megabytes() + JVM_MEGABYTES * (1 + Math.min(runs, contestants(tasks))) + "M");
        }
        return all.entrySet().stream()
                .map(option -> "--" + option.getKey() + "=" + option.getValue())
                .toList();
    }
}
