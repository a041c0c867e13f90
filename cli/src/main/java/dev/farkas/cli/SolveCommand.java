package dev.farkas.cli;

import dev.farkas.formats.CertificateFile;
import dev.farkas.formats.FormatException;
import dev.farkas.formats.ModelFiles;
import dev.farkas.formats.ProofFile;
import dev.farkas.formats.ProofSpool;
import dev.farkas.formats.kind.ReadOptions;
import dev.farkas.linear.LinearProgram;
import dev.farkas.plugin.UsageException;
import dev.farkas.problem.Certificate;
import dev.farkas.problem.Precision;
import dev.farkas.problem.Problem;
import dev.farkas.problem.Status;
import dev.farkas.problem.Verification;
import dev.farkas.solve.Farkas;
import dev.farkas.solve.Result;
import dev.farkas.solve.Settings;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "solve",
        description = "Solve models, and check each answer.",
        footerHeading = "%nExamples:%n",
        footer = {
            "  farkas solve examples/diet.lp --certificate diet.json",
            "  farkas solve --json --algorithm revised --set presolve=off --time-limit 60 *.mps.gz"
        })
final class SolveCommand implements Callable<Integer> {
    private final Environment environment;
    private final Terminal terminal;

    @Parameters(
            arity = "1..*",
            paramLabel = "FILE",
            description = "A model, perhaps compressed; 'farkas list' shows the kinds.")
    private List<String> files = new ArrayList<>();

    @Option(
            names = "--certificate",
            paramLabel = "OUT",
            description = "Save the proof for 'farkas check': as JSON or, with --exact, as .vipr[.gz]. Takes one FILE.")
    private @Nullable Path certificateFile;

    @Option(names = "--json", description = "Print each result in full, as one line of JSON.")
    private boolean json;

    @Option(names = "--trace", description = "Describe each step on standard error.")
    private boolean trace;

    @Mixin
    private ReadingFlags reading = new ReadingFlags();

    @Mixin
    private SolvingFlags solving = new SolvingFlags();

    SolveCommand(Environment environment) {
        this.environment = environment;
        this.terminal = environment.terminal();
    }

    @Override
    public Integer call() throws IOException {
        ReadOptions options = reading.over(ReadOptions.defaults());
        Settings settings = solving.settings(environment).withPrecision(reading.precision());
        options.kind().ifPresent(solving.kinds(environment)::named);
        if (certificateFile != null) vet(certificateFile);
        Report report = Report.of(json, terminal);
        int worst = ExitStatus.DONE;
        for (String file : files) {
            worst = Math.max(worst, attempt(file, options, settings, report));
            // This flushes the result, and stops the run if nobody reads it any more.
            if (terminal.out().checkError()) break;
        }
        return worst;
    }

    /** Finds out before a long solve, not after it, that its proof would have nowhere to go. */
    private void vet(Path out) throws FormatException {
        if (files.size() > 1) throw new UsageException("--certificate takes one model at a time");
        if (ProofFile.hasItsExtension(out) && reading.precision() != Precision.EXACT) {
            throw new UsageException("a VIPR proof needs --exact");
        }
        InAndOut.requireApart(files.get(0), out.toString());
        if (Files.exists(out) && isNamedAsAnInput(out)) {
            throw new UsageException("the certificate would overwrite " + out + "; give it a name that ends in .json");
        }
        Path folder = out.toAbsolutePath().getParent();
        if (folder == null || !Files.isDirectory(folder) || Files.isDirectory(out)) {
            throw new UsageException(out + ": the certificate must be a file in a folder that exists");
        }
    }

    /** That is how {@code --certificate *.lp} comes out, when the name of the certificate is forgotten. */
    private boolean isNamedAsAnInput(Path out) throws FormatException {
        String name = out.toString().toLowerCase(Locale.ROOT).replaceFirst("\\.(gz|bz2)$", "");
        return Stream.concat(
                        solving.kinds(environment).all().stream().flatMap(kind -> kind.extensions().stream()),
                        Stream.of(".csv", ".ext", ".col", ".row", ".toml", ".java", ".jar"))
                .anyMatch(name::endsWith);
    }

    private int attempt(String file, ReadOptions options, Settings settings, Report report) throws IOException {
        Setback setback = Setback.CANCELLED;
        try {
            if (!environment.cancellation().isCancelled()) {
                return solve(
                        file,
                        ModelFiles.read(solving.kinds(environment), Path.of(file), options, terminal::warn),
                        options,
                        settings,
                        report);
            }
        } catch (FormatException | RuntimeException | OutOfMemoryError thrown) {
            setback = Setback.of(thrown);
        }
        report.setback(file, setback);
        return setback.exitStatus();
    }

    private <C extends Certificate> int solve(
            String file, Problem<C> problem, ReadOptions options, Settings settings, Report report) throws IOException {
        try (ProofSpool spool = spoolFor(problem)) {
            Settings watched = settings.withListener(new ProgressDisplay(terminal, trace));
            Result<C> result = Farkas.solve(problem, spool == null ? watched : watched.withProofSink(spool));
            Answer answer = Answer.of(solving.kinds(environment), problem, result, reading.precision());
            int status = ExitStatus.of(result.status());
            if (certificateFile != null && !save(certificateFile, spool, problem, result, Path.of(file), options)) {
                status = Math.max(status, ExitStatus.BAD_INPUT);
            }
            report.result(file, problem, result, answer);
            return status;
        }
    }

    private @Nullable ProofSpool spoolFor(Problem<?> problem) throws FormatException {
        if (certificateFile == null || !ProofFile.hasItsExtension(certificateFile)) return null;
        if (problem instanceof LinearProgram) return new ProofSpool(certificateFile);
        throw new UsageException("a VIPR proof is about a linear or integer program; 'farkas convert' makes one");
    }

    /** Tells whether all went well. A failure to save must not cost the user the result itself. */
    private <C extends Certificate> boolean save(
            Path out,
            @Nullable ProofSpool spool,
            Problem<C> problem,
            Result<C> result,
            Path model,
            ReadOptions options) {
        if (result.certificate().isEmpty() || result.verified() == Verification.NONE) {
            terminal.warn("there is no certificate, so " + out + " is not written");
            return true;
        }
        try {
            if (spool != null && spool.isComplete()) {
                spool.write();
                return true;
            } else if (spool != null && result.status() != Status.UNBOUNDED) {
                terminal.warn("there is no complete proof, so " + out + " is not written");
                return true;
            } else if (spool != null) {
                terminal.warn("VIPR cannot state an unbounded verdict, so " + out + " holds the point and ray as JSON");
            } else if (result.statistics().containsKey("proof_steps")) {
                terminal.warn(out + " cannot hold the proof of an integer verdict; a name that ends in .vipr.gz can");
                if (result.status() == Status.INFEASIBLE) return true;
            }
            CertificateFile.of(
                            solving.kinds(environment),
                            problem,
                            result.certificate().get())
                    .withSource(model, options)
                    .write(out);
            return true;
        } catch (FormatException failure) {
            terminal.error(String.valueOf(failure.getMessage()));
            return false;
        }
    }
}
