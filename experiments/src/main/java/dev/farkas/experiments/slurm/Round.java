package dev.farkas.experiments.slurm;

import dev.farkas.experiments.plan.Platform;
import dev.farkas.experiments.plan.Task;
import dev.farkas.experiments.store.Folders;
import dev.farkas.experiments.store.Rows;
import dev.farkas.formats.plugin.ClassPath;
import dev.farkas.formats.text.SafeOutput;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Stream;

/**
 * The folder of one submission. It has the runs of each task in {@code batch-N.jsonl}. Each attempt at a task writes
 * results and a log to files of its own, since appends from two machines to one file are not safe on NFS.
 */
record Round(Path folder) {
    /** Lays out a new round, and returns it. */
    static Round create(Path parent, List<Task> tasks, int batch) throws IOException {
        Round round = new Round(parent.resolve("farkas-" + UUID.randomUUID()).toAbsolutePath());
        Files.createDirectories(round.folder);
        for (int first = 0; first < tasks.size(); first += batch) {
            List<Task> some = tasks.subList(first, Math.min(first + batch, tasks.size()));
            SafeOutput.write(round.batchFile(first / batch), out -> {
                for (Task task : some) out.write(Rows.JSON.writeValueAsString(task) + "\n");
            });
        }
        String script = "#!/bin/sh\n"
                + "cd " + quoted(round.folder.toString()) + " || exit\n"
                + "exec " + quoted(Platform.java()) + " -XX:+UseSerialGC -Xmx128m -cp " + quoted(round.classPath())
                + " "
                + BatchTask.class.getName() + " \"$(($1 + SLURM_ARRAY_TASK_ID))\""
                + " >\"log-$SLURM_JOB_ID-${SLURM_RESTART_COUNT:-0}.txt\" 2>&1\n";
        SafeOutput.write(round.script(), out -> out.write(script));
        return round;
    }

    /** A lone jar is copied, so that rebuilding Farkas does not change it under tasks that are still queued. */
    private String classPath() throws IOException {
        List<Path> entries = ClassPath.entries();
        if (entries.size() != 1 || !Files.isRegularFile(entries.get(0))) return ClassPath.joined(entries);
        return Files.copy(entries.get(0), folder.resolve("farkas.jar"))
                .getFileName()
                .toString();
    }

    private static String quoted(String text) {
        return "'" + text.replace("'", "'\\''") + "'";
    }

    static List<Round> in(Path parent) throws IOException {
        return filesIn(parent, "farkas-").stream()
                .filter(Files::isDirectory)
                .map(Round::new)
                .toList();
    }

    private static List<Path> filesIn(Path folder, String prefix) throws IOException {
        if (!Files.isDirectory(folder)) return List.of();
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(file -> file.getFileName().toString().startsWith(prefix))
                    .sorted()
                    .toList();
        }
    }

    String jobName() {
        return folder.getFileName().toString();
    }

    /** Returns the pattern for what Slurm itself has to say of a task. A backslash in it would turn patterns off. */
    String slurmLog() {
        String path = folder.toString();
        return path.contains("\\") ? "/dev/null" : path.replace("%", "%%") + "/log-%j-slurm.txt";
    }

    Path script() {
        return folder.resolve("task.sh");
    }

    private Path batchFile(int batch) {
        return folder.resolve("batch-" + batch + ".jsonl");
    }

    List<Task> batch(int batch) throws IOException {
        List<Task> tasks = new ArrayList<>();
        for (String line : Files.readAllLines(batchFile(batch))) tasks.add(Rows.JSON.readValue(line, Task.class));
        return tasks;
    }

    Set<String> runIds() throws IOException {
        Set<String> ids = new HashSet<>();
        for (int batch = 0; Files.exists(batchFile(batch)); batch++) {
            batch(batch).forEach(task -> ids.add(task.id()));
        }
        return ids;
    }

    Path newResultFile(int batch) {
        return folder.resolve("results-" + batch + "-" + UUID.randomUUID() + ".jsonl");
    }

    List<Path> resultFiles() throws IOException {
        return filesIn(folder, "results-");
    }

    List<Path> resultFiles(int batch) throws IOException {
        return filesIn(folder, "results-" + batch + "-");
    }

    /** Deletes a round that has ended and been collected, but moves those of its logs that say anything. */
    void discard(Path logs) throws IOException {
        for (Path log : filesIn(folder, "log-")) {
            if (Files.size(log) == 0) continue;
            Files.move(
                    log, Files.createDirectories(logs).resolve(log.getFileName()), StandardCopyOption.REPLACE_EXISTING);
        }
        Folders.delete(folder);
    }
}
