package dev.farkas.experiments.slurm;

import dev.farkas.plugin.UsageException;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Slurm's commands, run without a shell. */
final class Slurm {
    private static final Pattern MAX_ARRAY_SIZE = Pattern.compile("(?m)^MaxArraySize\\s*=\\s*(\\d{1,9})");
    private static final Pattern MAX_ARRAY_TASKS = Pattern.compile("max_array_tasks=(\\d{1,9})");

    private Slurm() {}

    /** Returns the most tasks in an array. Its indices must be below MaxArraySize, and a site may allow fewer. */
    static int largestArray() throws IOException {
        String config = call(List.of("scontrol", "show", "config"));
        int largest = Stream.of(MAX_ARRAY_SIZE, MAX_ARRAY_TASKS)
                .flatMap(pattern -> pattern.matcher(config).results())
                .mapToInt(match -> Integer.parseInt(match.group(1)))
                .min()
                .orElse(0);
        if (largest == 0) throw new UsageException("this cluster allows no job arrays");
        return largest;
    }

    /**
     * Returns the names of the user's jobs that have not ended. It asks by user, since asking for a job that Slurm has
     * forgotten is an error that cannot be told from others. A job that is ending, or being requeued, is still listed.
     */
    static Set<String> liveJobs() throws IOException {
        List<String> command =
                List.of("squeue", "--noheader", "--all", "--user=" + System.getProperty("user.name"), "--format=%j");
        return call(command).lines().map(String::strip).collect(Collectors.toSet());
    }

    /** Submits an array, and returns its job's number. */
    static String submit(List<String> arguments) throws IOException {
        List<String> lines = call(Stream.concat(Stream.of("sbatch", "--parsable"), arguments.stream())
                        .toList())
                .lines()
                .toList();
        return lines.get(lines.size() - 1).split(";", 2)[0];
    }

    private static String call(List<String> command) throws IOException {
        ProcessBuilder builder = new ProcessBuilder(command).redirectErrorStream(true);
        builder.environment().keySet().removeIf(name -> name.startsWith("SQUEUE_")); // a user's filters would hide jobs
        Process process;
        try {
            process = builder.start();
        } catch (IOException absent) {
            throw new UsageException("Slurm's " + command.get(0) + " cannot be run here; is it on the PATH?");
        }
        process.getOutputStream().close();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8).strip();
        if (process.onExit().join().exitValue() != 0) throw new IOException(command.get(0) + " failed: " + output);
        return output;
    }
}
