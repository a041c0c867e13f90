package dev.farkas.experiments.files;

import dev.farkas.experiments.Experiment;
import dev.farkas.experiments.RunRecord;
import dev.farkas.experiments.plan.Answers;
import dev.farkas.experiments.plan.Source;
import dev.farkas.formats.CertificateFile;
import dev.farkas.formats.GeneratorFiles;
import dev.farkas.formats.ModelFiles;
import dev.farkas.formats.ProofFile;
import dev.farkas.formats.kind.Kinds;
import dev.farkas.formats.kind.ReadOptions;
import dev.farkas.linear.Generators;
import dev.farkas.nlp.NonlinearProgram;
import dev.farkas.problem.Certificate;
import dev.farkas.problem.Check;
import dev.farkas.problem.Precision;
import dev.farkas.problem.Problem;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;

/**
 * A stored file and its reader. There is at least one for every reader.
 *
 * @param closed whether the format has a count or a closing word, by which any cut shows
 */
record Specimen(Path file, boolean closed, Reading reading) {
    static final Path STORED = Path.of("src/test/stored");
    static final Path CERTIFICATES = STORED.resolve("format-1/certificates");
    static final Path EXPERIMENT = STORED.resolve("format-1/experiment");

    /** Returns a text that tells what was read. */
    interface Reading {
        String read(Path file, Consumer<String> warnings) throws IOException;
    }

    static List<Specimen> models() {
        ReadOptions plain = ReadOptions.defaults();
        return List.of(
                model("transport.mps", true, plain),
                model("knapsack.lp", true, plain),
                model("portfolio.lp", true, plain),
                model("pinched.nl", true, plain),
                model("downhill.gr", true, plain.withParameter("source", "1").withParameter("target", "3")),
                model("pipes.max", true, plain),
                model("depots.min", true, plain),
                model("crews.asn", true, plain),
                model("partners.edge", true, plain),
                model("boreholes.tsp", true, plain),
                model("villages.tsp", true, plain),
                model("triangle.ine", false, plain),
                model("or-library.txt", true, plain.withKind("assignment")),
                model("shifts.csv", false, plain.withKind("assignment")),
                model("rock-paper-scissors.csv", false, plain.withKind("game")),
                model("pisinger.txt", true, plain.withKind("knapsack")),
                model("hike.csv", false, plain.withKind("knapsack").withParameter("capacity", "5")));
    }

    /** Returns the specimens that are not models. */
    static List<Specimen> others() {
        return List.of(
                new Specimen(CERTIFICATES.resolve("triangle.ext"), true, Specimen::generators),
                new Specimen(CERTIFICATES.resolve("parabolas.col"), true, Specimen::names),
                new Specimen(CERTIFICATES.resolve("parabolas.row"), true, Specimen::names),
                new Specimen(CERTIFICATES.resolve("diet-exact.json"), true, Specimen::certificate),
                new Specimen(CERTIFICATES.resolve("parity.vipr"), true, Specimen::proof),
                new Specimen(EXPERIMENT.resolve("grid.toml"), false, Specimen::experiment),
                new Specimen(EXPERIMENT.resolve("answers.tsv"), false, Specimen::answers),
                new Specimen(EXPERIMENT.resolve("results/results.jsonl"), false, Specimen::results));
    }

    static List<Specimen> all() {
        return Stream.concat(models().stream(), others().stream()).toList();
    }

    static Specimen named(String name) {
        return all().stream().filter(one -> one.name().equals(name)).findFirst().orElseThrow();
    }

    /** Copies in what the specimens expect to find beside them. */
    static void furnish(Path folder) throws IOException {
        Files.copy(CERTIFICATES.resolve("parabolas.nl"), folder.resolve("parabolas.nl"));
        for (String name : List.of("diet.lp", "overbooked.lp", "answers.tsv")) {
            Files.copy(EXPERIMENT.resolve(name), folder.resolve(name));
        }
    }

    static <C extends Certificate> String digest(Problem<C> problem) {
        return Kinds.standard().of(problem).digest(problem);
    }

    private static Specimen model(String name, boolean closed, ReadOptions options) {
        return new Specimen(
                CERTIFICATES.resolve(name),
                closed,
                (file, warnings) -> digest(ModelFiles.read(file, options, warnings)));
    }

    private static String generators(Path file, Consumer<String> warnings) throws IOException {
        Generators read = GeneratorFiles.read(file, warnings);
        return Stream.of(read.vertices(), read.rays(), read.lines())
                .map(vectors -> vectors.stream()
                        .map(vector -> Arrays.toString(vector.toArray()))
                        .toList())
                .toList()
                .toString();
    }

    private static String names(Path file, Consumer<String> warnings) throws IOException {
        NonlinearProgram program = (NonlinearProgram)
                ModelFiles.read(file.resolveSibling("parabolas.nl"), ReadOptions.defaults(), warnings);
        return (file.toString().endsWith(".col") ? program.variableNames() : program.rowNames()).toString();
    }

    private static String certificate(Path file, Consumer<String> warnings) throws IOException {
        Check check = CertificateFile.read(file, warnings)
                .check(ModelFiles.readLinear(file.resolveSibling("diet.lp"), warnings), Precision.EXACT);
        return check + " " + check.objective();
    }

    private static String proof(Path file, Consumer<String> warnings) throws IOException {
        ProofFile proof = ProofFile.check(file, null, warnings);
        proof.fault().ifPresent(fault -> warnings.accept(fault.toString()));
        return proof.subject() + " " + proof.provesInfeasible();
    }

    private static String experiment(Path file, Consumer<String> warnings) throws IOException {
        Experiment experiment = Experiment.read(file, warning -> {});
        return experiment.contestants() + " " + experiment.runCount();
    }

    private static String answers(Path file, Consumer<String> warnings) {
        Answers answers = new Answers();
        answers.read(file);
        return Stream.of("diet.lp", "overbooked.lp")
                .map(name -> Source.Stored.of(file.resolveSibling(name).toAbsolutePath(), ReadOptions.defaults()))
                .map(stored -> answers.of(new Source("", "", stored, null, null)))
                .toList()
                .toString();
    }

    private static String results(Path file, Consumer<String> warnings) throws IOException {
        return RunRecord.readAll(file.getParent(), warnings).toString();
    }

    String name() {
        return file.getFileName().toString();
    }

    String text() throws IOException {
        return Files.readString(file);
    }

    @Override
    public String toString() {
        return name();
    }
}
