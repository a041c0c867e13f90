package dev.farkas.cli;

import dev.farkas.formats.CertificateFile;
import dev.farkas.formats.FormatException;
import dev.farkas.formats.ModelFiles;
import dev.farkas.formats.ProofFile;
import dev.farkas.formats.kind.Kinds;
import dev.farkas.formats.kind.ReadOptions;
import dev.farkas.linear.LinearProgram;
import dev.farkas.linear.Sense;
import dev.farkas.plugin.UsageException;
import dev.farkas.problem.Check;
import dev.farkas.problem.Precision;
import dev.farkas.problem.Problem;
import dev.farkas.problem.Status;
import dev.farkas.problem.Verification;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
        name = "check",
        description = "Check a saved certificate against its model, using no solver.",
        footerHeading = "%nExamples:%n",
        footer = {"  farkas check diet.json", "  farkas check examples/diet.lp diet.json"})
final class CheckCommand implements Callable<Integer> {
    private final Environment environment;
    private final Terminal terminal;

    @Parameters(
            arity = "1..2",
            paramLabel = "[FILE] CERTIFICATE",
            hideParamSyntax = true,
            description = "The model and its certificate. The certificate records where its model was and the options"
                    + " that it was read with, so neither need be given.")
    private List<Path> files = new ArrayList<>();

    @Mixin
    private ReadingFlags reading = new ReadingFlags();

    @Mixin
    private PluginFlags plugins = new PluginFlags();

    CheckCommand(Environment environment) {
        this.environment = environment;
        this.terminal = environment.terminal();
    }

    @Override
    public Integer call() throws FormatException {
        if (files.size() > 2) throw new UsageException("check takes one certificate at a time");
        if (ProofFile.holdsProof(files.get(files.size() - 1))) return checkProof(files.get(files.size() - 1));
        CertificateFile certificate = CertificateFile.read(files.get(files.size() - 1), terminal::warn);
        Path model = files.size() == 2 ? files.get(0) : recordedModel(certificate);
        ReadOptions options = reading.over(certificate.options());
        Kinds kinds = plugins.kinds(environment);
        Problem<?> problem = ModelFiles.read(kinds, model, options, terminal::warn);
        Check check = certificate.check(kinds, problem, reading.precision());

        terminal.print("Model", model + " (" + problem + ")");
        // The certificate chooses these, and they change what is proved, so the user must see them.
        if (!options.equals(ReadOptions.defaults())) terminal.print("Read with", flags(options));
        terminal.print(
                "Claim",
                certificate.claim() == Status.LIMIT
                        ? "a feasible point"
                        : certificate.claim().toString());
        if (!check.passed()) {
            terminal.print("Rejected", check.fault().orElseThrow().toString());
            return ExitStatus.REJECTED;
        }
        check.objective()
                .ifPresent(value ->
                        terminal.print("Objective", Wording.number(value, reading.precision() == Precision.EXACT)));
        terminal.print("Verified", Wording.verification(check.verified()));
        return ExitStatus.DONE;
    }

    /** A VIPR proof states its own model, so one that is given is compared with that. */
    private int checkProof(Path file) throws FormatException {
        LinearProgram model = files.size() == 2 ? reading.linear(files.get(0).toString(), terminal) : null;
        ProofFile proof = ProofFile.check(file, model, terminal::warn);
        if (model != null) terminal.print("Model", files.get(0) + " (" + model + ")");
        if (proof.fault().isPresent()) {
            terminal.print("Rejected", proof.fault().get().toString());
            return ExitStatus.REJECTED;
        }
        if (model == null) terminal.print("Model", "the proof's own (" + proof.subject() + ")");
        String range = "the optimum is in the range ["
                + proof.lower().map(Object::toString).orElse("-inf") + ", "
                + proof.upper().map(Object::toString).orElse("inf") + "]";
        terminal.print(
                "Claim",
                proof.provesInfeasible() ? "infeasible" : proof.optimum().isPresent() ? "optimal" : range);
        proof.optimum().ifPresent(value -> terminal.print("Objective", Wording.number(value, true)));
        terminal.print("Verified", Wording.verification(Verification.EXACT));
        return ExitStatus.DONE;
    }

    /** A path from somebody else's certificate is followed only to a plain file, never to a device or a pipe. */
    private static Path recordedModel(CertificateFile certificate) {
        String advice = "; give it as in 'farkas check FILE CERTIFICATE'";
        Path model = certificate
                .model()
                .orElseThrow(() -> new UsageException("the certificate does not say where its model is" + advice));
        if (!Files.isRegularFile(model)) {
            throw new UsageException("the certificate's model is not at " + model + advice);
        }
        return model;
    }

    private static String flags(ReadOptions options) {
        List<String> flags = new ArrayList<>();
        options.kind().ifPresent(kind -> flags.add("--problem " + kind));
        if (options.relax()) flags.add("--relax");
        options.sense().ifPresent(sense -> flags.add(sense == Sense.MAXIMIZE ? "--maximize" : "--minimize"));
        options.parameters().forEach((key, value) -> flags.add(ReadingFlags.spelled(key, value)));
        return String.join(" ", flags);
    }
}
