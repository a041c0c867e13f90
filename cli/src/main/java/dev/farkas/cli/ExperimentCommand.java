package dev.farkas.cli;

import dev.farkas.experiments.Cluster;
import dev.farkas.experiments.Experiment;
import dev.farkas.experiments.report.ExperimentReport;
import dev.farkas.plugin.UsageException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "experiment",
        description = "Compare solvers on a grid of instances, and report on the results.",
        synopsisSubcommandLabel = "(run | report)")
final class ExperimentCommand {
    private static final String SHIFT =
            "Added to each time in geometric means (default: 0.01); 1 is usual for integer programs.";

    private ExperimentCommand() {}

    static CommandLine create(Environment environment) {
        return new CommandLine(new ExperimentCommand())
                .addSubcommand(new Start(environment))
                .addSubcommand(new Summarise(environment.terminal()));
    }

    private static void report(Path folder, @Nullable Double shift, Terminal terminal) throws IOException {
        ExperimentReport report = shift == null
                ? ExperimentReport.of(folder, terminal::warn)
                : ExperimentReport.of(folder, shift, terminal::warn);
        Path page = report.write();
        report.summary().forEach(terminal::print);
        terminal.print("Wrote " + page);
    }

    @Command(
            name = "run",
            description = "Make the runs that a folder lacks, and write its report. Run it again to resume.",
            footerHeading = "%nExamples:%n",
            footer = {
                "  farkas experiment run examples/experiments/pricing.toml --out results",
                "  farkas experiment run grid.toml --out results --slurm --partition long --detach"
            })
    static final class Start implements Callable<Integer> {
        private final Environment environment;

        @Parameters(paramLabel = "FILE", description = "The experiment, in TOML.")
        private Path file = Path.of("");

        @Option(names = "--out", required = true, paramLabel = "DIR", description = "The folder of its results.")
        private Path out = Path.of("");

        @Option(names = "--jobs", paramLabel = "N", description = "Runs at a time on this machine (default: 1).")
        private int jobs = 1;

        @Option(names = "--shift", paramLabel = "SECONDS", description = SHIFT)
        private @Nullable Double shift;

        @Option(names = "--slurm", description = "Run as Slurm job arrays, on a shared file system.")
        private boolean slurm;

        @Option(names = "--detach", description = "Submit to Slurm and return; the same command collects later.")
        private boolean detach;

        @Option(names = "--partition", paramLabel = "NAME", description = "Slurm's partition.")
        private @Nullable String partition;

        @Option(names = "--account", paramLabel = "NAME", description = "Slurm's account.")
        private @Nullable String account;

        @Option(names = "--time", paramLabel = "TIME", description = "The time of each Slurm task, such as 2:00:00.")
        private @Nullable String time;

        @Option(names = "--memory", paramLabel = "SIZE", description = "The memory of each Slurm task, such as 8g.")
        private @Nullable String memory;

        Start(Environment environment) {
            this.environment = environment;
        }

        @Override
        public Integer call() throws IOException {
            if (!slurm && (detach || Stream.of(partition, account, time, memory).anyMatch(Objects::nonNull))) {
                throw new UsageException("--detach, --partition, --account, --time and --memory go with --slurm");
            }
            if (shift != null && !(shift > 0)) throw new UsageException("--shift takes a positive number of seconds");
            Terminal terminal = environment.terminal();
            Experiment experiment = Experiment.read(file, terminal::warn);
            boolean complete;
            try (ProgressBar bar =
                    new ProgressBar(terminal, environment.cancellation(), CommandLine.Help.Ansi.AUTO.enabled())) {
                complete = slurm
                        ? experiment.runOnSlurm(out, cluster(experiment.cluster()), !detach, bar)
                        : experiment.run(out, jobs, bar);
            }
            if (complete) {
                report(out, shift, terminal);
                return ExitStatus.DONE;
            }
            terminal.note(detach ? "The same command collects the results." : "Stopped; the same command resumes.");
            return detach ? ExitStatus.DONE : ExitStatus.LIMIT;
        }

        private Cluster cluster(Cluster fromFile) {
            Cluster cluster = fromFile;
            if (partition != null) cluster = cluster.withPartition(partition);
            if (account != null) cluster = cluster.withAccount(account);
            if (time != null) cluster = cluster.with("time", time);
            return memory == null ? cluster : cluster.with("memory", memory);
        }
    }

    @Command(name = "report", description = "Write the page, figures and tables for the results so far in a folder.")
    static final class Summarise implements Callable<Integer> {
        private final Terminal terminal;

        @Parameters(paramLabel = "DIR", description = "The folder that an experiment was run into.")
        private Path folder = Path.of("");

        @Option(names = "--shift", paramLabel = "SECONDS", description = SHIFT)
        private @Nullable Double shift;

        Summarise(Terminal terminal) {
            this.terminal = terminal;
        }

        @Override
        public Integer call() throws IOException {
            report(folder, shift, terminal);
            return ExitStatus.DONE;
        }
    }
}
