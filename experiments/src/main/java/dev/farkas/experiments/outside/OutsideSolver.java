package dev.farkas.experiments.outside;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.farkas.experiments.plan.Entrant;
import dev.farkas.experiments.plan.Task;
import dev.farkas.experiments.store.Folders;
import dev.farkas.experiments.store.Rows;
import dev.farkas.formats.ModelFiles;
import dev.farkas.linear.BulkBuilder;
import dev.farkas.linear.LinearCertificate;
import dev.farkas.linear.LinearProgram;
import dev.farkas.linear.SparseMatrix;
import dev.farkas.number.RealVector;
import dev.farkas.plugin.UsageException;
import dev.farkas.problem.Check;
import dev.farkas.problem.Precision;
import dev.farkas.problem.Status;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Runs an outside solver on a program, and checks what it claims. The solver gets a copy that all read alike:
 * minimised, with no constant or free row, and with plain names. Its time is that of its process, reading included.
 */
public final class OutsideSolver {
    /** The time that writing the copy and checking the answer may take. */
    public static final double SECONDS_FOR_FILES = 600;

    private static final int KEPT_LOG = 100_000;

    private final Entrant.Command command;
    private final Path folder;

    public OutsideSolver(Entrant.Command command, Path scratch) {
        this.command = command;
        folder = scratch.resolve("outside");
    }

    /** Returns the program that a command starts with: a path from a folder, or else a name on the PATH. */
    public static Path locate(String program, Path folder) {
        Stream<Path> places = program.contains("/") || program.contains(File.separator)
                ? Stream.of(folder.resolve(program))
                : Arrays.stream(Objects.requireNonNullElse(System.getenv("PATH"), "")
                                .split(File.pathSeparator, -1))
                        .filter(entry -> !entry.isEmpty())
                        .flatMap(entry -> Stream.of(Path.of(entry, program), Path.of(entry, program + ".exe")));
        return places.filter(file -> Files.isRegularFile(file) && Files.isExecutable(file))
                .findFirst()
                .orElseThrow(
                        () -> new UsageException("the program '" + program + "' is not installed, or cannot be run"))
                .toAbsolutePath();
    }

    /** Returns the outcome. */
    public ObjectNode solve(LinearProgram program, Task task) throws IOException, InterruptedException {
        int[] rows = IntStream.range(0, program.rowCount())
                .filter(i ->
                        program.rowLower().isFinite(i) || program.rowUpper().isFinite(i))
                .toArray();
        Files.createDirectories(folder);
        try {
            Process process = start(plainCopy(program, rows), task);
            long started = System.nanoTime();
            boolean ended = process.waitFor(Math.round(1000 * task.limits().patience()), TimeUnit.MILLISECONDS);
            double seconds = (System.nanoTime() - started) / 1e9;
            process.descendants().forEach(ProcessHandle::destroyForcibly);
            process.destroyForcibly().waitFor();
            ObjectNode outcome = ended
                    ? outcomeOf(
                            program,
                            rows,
                            process.exitValue(),
                            seconds > task.limits().seconds())
                    : Rows.setback("limit", "it did not stop at its time limit, and was killed");
            return outcome.put(
                            "algorithm",
                            Path.of(command.arguments().get(0)).getFileName().toString())
                    .put("seconds", seconds);
        } finally {
            Folders.delete(folder);
        }
    }

    private static LinearProgram plainCopy(LinearProgram program, int[] rows) {
        BulkBuilder copy = LinearProgram.bulkBuilder().setName("model").setObjectiveName("cost");
        int[] newRow = new int[program.rowCount()];
        Arrays.fill(newRow, -1);
        for (int i : rows) {
            newRow[i] = copy.addRow(
                    "r" + (copy.rowCount() + 1),
                    program.rowLower().get(i),
                    program.rowUpper().get(i));
        }
        SparseMatrix matrix = program.matrix();
        for (int j = 0; j < program.variableCount(); j++) {
            boolean integer = program.isInteger(j);
            double lower = integer
                    ? Math.ceil(program.lower().get(j))
                    : program.lower().get(j);
            double upper = integer
                    ? Math.floor(program.upper().get(j))
                    : program.upper().get(j);
            copy.addVariable(
                    "x" + (j + 1), program.sense().sign() * program.costs().get(j), lower, upper);
            copy.setInteger(j, integer);
            for (int k = matrix.start(j); k < matrix.end(j); k++) {
                if (newRow[matrix.row(k)] >= 0) {
                    copy.addEntry(newRow[matrix.row(k)], j, matrix.values().get(k));
                }
            }
        }
        return copy.build();
    }

    private Process start(LinearProgram copy, Task task) throws IOException {
        Map<String, String> values = new HashMap<>(Map.of(
                "solution", folder.resolve("solution.txt").toString(),
                "time-limit", Long.toString((long) Math.ceil(task.limits().seconds())),
                "seed", Long.toString(task.seed())));
        for (String format : List.of("mps", "lp")) {
            if (!Placeholders.used(command.arguments()).contains(format)) continue;
            ModelFiles.write(copy, folder.resolve("model." + format), warning -> {});
            values.put(format, folder.resolve("model." + format).toString());
        }
        List<String> arguments = new ArrayList<>(Placeholders.fill(command.arguments(), values));
        arguments.set(0, command.arguments().get(0));
        Process process = new ProcessBuilder(arguments)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(folder.resolve("log.txt").toFile())
                .start();
        process.getOutputStream().close();
        return process;
    }

    private ObjectNode outcomeOf(LinearProgram program, int[] rows, int exitStatus, boolean late) throws IOException {
        String log = endOfLog();
        Claim claim = new Claim();
        String fault = "gave no verdict";
        try {
            SolutionForm.named(command.solution())
                    .read(folder.resolve("solution.txt"), log, rows.length, program.variableCount(), claim);
        } catch (IOException | RuntimeException unreadable) {
            claim.status = Status.FAILED;
            fault = unreadable instanceof NoSuchFileException
                    ? "wrote no solution"
                    : "wrote a solution that cannot be read";
        }
        if (claim.status == Status.FAILED) {
            String end = log.substring(Math.max(log.length() - 300, 0)).strip();
            return Rows.setback("failed", "it " + fault + ", and exited with status " + exitStatus + " after: " + end);
        }
        if (late) claim.status = Status.LIMIT;
        return judged(program, rows, claim);
    }

    private String endOfLog() throws IOException {
        try (InputStream in = Files.newInputStream(folder.resolve("log.txt"))) {
            in.skipNBytes(Math.max(Files.size(folder.resolve("log.txt")) - KEPT_LOG, 0));
            return new String(in.readNBytes(KEPT_LOG), StandardCharsets.ISO_8859_1);
        }
    }

    /** Checks the point, and the duals if there are any, on the user's own program. */
    private static ObjectNode judged(LinearProgram program, int[] rows, Claim claim) {
        ObjectNode outcome = Rows.JSON
                .createObjectNode()
                .put("status", claim.status.toString())
                .put("verified", "none");
        if (claim.status == Status.LIMIT) outcome.put("message", "the time limit was reached");
        if (claim.status == Status.INFEASIBLE) return outcome.put("unchecked", "that no point is feasible");
        if (claim.status == Status.UNBOUNDED) return outcome.put("unchecked", "that the objective is unbounded");
        if (claim.point == null) return outcome;
        RealVector point = RealVector.of(claim.point);
        Check check = program.check(new LinearCertificate.Feasible(point), Precision.TOLERANCE);
        if (!check.passed()) {
            return claim.status == Status.LIMIT
                    ? outcome
                    : Rows.setback("failed", "it claimed optimal, but the check rejected it: " + check);
        }
        outcome.put("verified", "solution")
                .put("objective", check.objective().orElseThrow().doubleValue());
        if (claim.status == Status.LIMIT) return outcome;
        double[] duals = new double[program.rowCount()];
        for (int k = 0; claim.duals != null && k < rows.length; k++) {
            duals[rows[k]] = program.sense().sign() * claim.duals[k];
        }
        LinearCertificate whole = new LinearCertificate.Optimal(point, RealVector.of(duals));
        boolean proved =
                claim.duals != null && program.check(whole, Precision.TOLERANCE).passed();
        return proved ? outcome.put("verified", "tolerance") : outcome.put("unchecked", "that the point is optimal");
    }
}
