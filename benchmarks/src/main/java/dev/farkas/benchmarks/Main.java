package dev.farkas.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.farkas.benchmarks.harness.Bench;
import dev.farkas.benchmarks.harness.Effort;
import dev.farkas.benchmarks.harness.Model;
import dev.farkas.benchmarks.harness.Parts;
import dev.farkas.benchmarks.harness.Table;
import dev.farkas.benchmarks.solvers.SolverRace;
import dev.farkas.formats.FormatException;
import dev.farkas.linear.LinearProgram;
import dev.farkas.plugin.Part;
import dev.farkas.plugin.UsageException;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The {@code benchmark} command. */
@Command(
        name = "benchmark",
        sortOptions = false,
        description = "Compares the parts of the simplex method with JMH, graph methods with JGraphT's, and the"
                + " sparse LDL with EJML's Cholesky."
                + " Markdown tables go to standard output, and progress to standard error.")
public final class Main implements Callable<Integer> {
    private static final int BAD_USAGE = 2;

    @Parameters(
            paramLabel = "MODELS",
            description = "LP or MPS files, or folders of them. Default: generated families.")
    private List<Path> paths = new ArrayList<>();

    @Option(names = "--quick", description = "Measure briefly, and by default on one small model.")
    private boolean quick;

    @Option(
            names = "--compare",
            split = ",",
            paramLabel = "TOPIC",
            description = "Any of: ${COMPLETION-CANDIDATES}. Default: pricing, factorisation and seams.")
    private List<Topic> topics = List.of(Topic.PRICING, Topic.FACTORISATION, Topic.SEAMS);

    @Option(names = "--plugin", paramLabel = "FILE", description = "Let the parts in a .java file or jar join in.")
    private List<Path> plugins = new ArrayList<>();

    @Option(
            names = "--only",
            split = ",",
            paramLabel = "NAME",
            description = "Set only these parts or solvers against the default one.")
    private List<String> chosen = new ArrayList<>();

    @Option(
            names = "--time-limit",
            paramLabel = "SECONDS",
            description = "Leave a part out on a model where one solve takes longer. Default: 5, or 1 with --quick.")
    private @Nullable Double timeLimit;

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            description = "Show this help.")
    boolean help;

    private final PrintWriter out;
    private final PrintWriter err;

    private Main(PrintWriter out, PrintWriter err) {
        this.out = out;
        this.err = err;
    }

    /** Runs the command. */
    public static void main(String[] arguments) {
        System.exit(run(new PrintWriter(System.out, true, UTF_8), new PrintWriter(System.err, true, UTF_8), arguments));
    }

    static int run(PrintWriter out, PrintWriter err, String... arguments) {
        return commandLine(out, err).execute(arguments);
    }

    static CommandLine commandLine(PrintWriter out, PrintWriter err) {
        return new CommandLine(new Main(out, err)).setOut(out).setErr(err);
    }

    @Override
    public Integer call() {
        try {
            Bench bench = new Bench(models(), parts(), effort(), err::println);
            // Every model is read here, so that a bad file stops the run before any time is spent.
            Table models = describe(bench.models());
            if (List.of(Topic.GRAPHS, Topic.SOLVERS, Topic.NONLINEAR).containsAll(topics)) {
                out.println(machine() + "\n");
            } else {
                out.println(machine() + " " + bench.effort() + "; ± is their standard deviation.\n");
                out.println(models);
            }
            for (Topic topic : topics) topic.compare(bench).forEach(out::println);
            return 0;
        } catch (IOException | UsageException refusal) {
            err.println("error: " + refusal.getMessage());
            return BAD_USAGE;
        }
    }

    private List<Model> models() throws IOException {
        if (paths.isEmpty()) return quick ? Model.QUICK : Model.FULL;
        List<Model> models = new ArrayList<>();
        for (Path path : paths) models.addAll(Model.at(path));
        return models;
    }

    private Parts parts() throws FormatException {
        Parts parts = new Parts(plugins, chosen);
        List<String> known = topics.equals(List.of(Topic.SOLVERS))
                ? SolverRace.names()
                : parts.registry().names(Part.class).stream().distinct().toList();
        for (String name : chosen) {
            if (!known.contains(name)) {
                throw new UsageException("unknown part '" + name + "'; the choices are " + String.join(", ", known));
            }
        }
        return parts;
    }

    private Effort effort() {
        Effort effort = quick ? Effort.QUICK : Effort.FULL;
        if (timeLimit == null) return effort;
        if (!(timeLimit > 0)) throw new UsageException("the time limit must be above zero");
        return effort.withTimeLimit(Duration.ofNanos((long) (timeLimit * 1e9)));
    }

    private static Table describe(List<Model> models) throws FormatException {
        Table table = new Table("Models", 1, List.of("model", "rows", "variables", "non-zeros"));
        for (Model model : models) {
            LinearProgram program = model.load();
            int nonZeros = program.matrix().entryCount();
            table.add(List.of(model.name(), "" + program.rowCount(), "" + program.variableCount(), "" + nonZeros));
        }
        return table;
    }

    private static String machine() {
        return System.getProperty("java.vm.name") + " " + Runtime.version() + " on " + System.getProperty("os.name")
                + " " + System.getProperty("os.arch") + ", "
                + Runtime.getRuntime().availableProcessors() + " cores.";
    }
}
