package dev.farkas.experiments;

import com.fasterxml.jackson.databind.JsonNode;
import dev.farkas.experiments.store.Rows;
import dev.farkas.experiments.store.Store;
import dev.farkas.formats.FormatException;
import dev.farkas.number.Rational;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Consumer;

/** One finished run: a line of {@code results.jsonl}. */
public final class RunRecord {
    private static final Set<String> VERDICTS =
            Set.of("optimal", "infeasible", "unbounded", "locally_optimal", "stationary");
    /** Objectives agree if they differ by no more than this share of max(1, their size). */
    private static final double AGREEMENT = 1e-5;

    private final JsonNode row;

    RunRecord(JsonNode row) {
        this.row = row;
    }

    /**
     * Reads the runs in an experiment's folder, in the order in which they finished. A torn line is skipped with a
     * warning.
     *
     * @throws FormatException if there are no results, or they are from a newer Farkas
     */
    public static List<RunRecord> readAll(Path folder, Consumer<String> warnings) throws IOException {
        Path file = folder.resolve(Store.RESULTS);
        if (!Files.isRegularFile(file)) {
            throw new FormatException(file, 0, "there is no such file; run an experiment into its folder", null);
        }
        List<RunRecord> runs = new ArrayList<>();
        Rows.read(
                file,
                warnings,
                (line, row) -> runs.add(new RunRecord(row.without(List.of("statistics", "settings", "plugins")))));
        return runs;
    }

    /** Returns the instance's file as the experiment spells it, or its family and sizes. */
    public String instance() {
        return row.path("file").asText();
    }

    /** Returns the contestant's label. */
    public String contestant() {
        return row.path("contestant").asText();
    }

    /** Returns the status, as {@code solve --json} spells it. */
    public String status() {
        return row.path("status").asText();
    }

    /** Returns a field that is a string or a number, as text. The settings and statistics are not kept. */
    public Optional<String> text(String field) {
        return row.path(field).isValueNode() && !row.path(field).isNull()
                ? Optional.of(row.path(field).asText())
                : Optional.empty();
    }

    /** Returns a field that is a finite number, or spells one as a fraction. */
    public OptionalDouble number(String field) {
        JsonNode node = row.path(field);
        try {
            double value = node.isNumber()
                    ? node.doubleValue()
                    : node.isTextual() ? Rational.parse(node.asText()).doubleValue() : Double.NaN;
            return Double.isFinite(value) ? OptionalDouble.of(value) : OptionalDouble.empty();
        } catch (NumberFormatException notANumber) {
            return OptionalDouble.empty();
        }
    }

    /** Tells whether the run ended with a verdict that does not contradict the known answer. */
    public boolean isSolved() {
        return VERDICTS.contains(status()) && !isWrong();
    }

    /** Tells whether the run claims something that contradicts the known answer. A local optimum claims nothing. */
    public boolean isWrong() {
        String expected = text("expected").orElse(null);
        if (expected == null || !isGlobalClaim()) return false;
        OptionalDouble optimum = number("expected");
        return optimum.isEmpty()
                ? !status().equals(expected)
                : !status().equals("optimal") || !reaches(optimum.getAsDouble());
    }

    /** Tells whether this run and another, on the same instance, make claims that cannot both hold. */
    public boolean contradicts(RunRecord other) {
        if (!isGlobalClaim() || !other.isGlobalClaim()) {
            return (status().equals("infeasible") && other.hasPoint())
                    || (other.status().equals("infeasible") && hasPoint());
        }
        OptionalDouble theirs = other.number("objective");
        if (!status().equals(other.status())) return true;
        return theirs.isPresent()
                && !reaches(theirs.getAsDouble())
                && !other.reaches(number("objective").orElse(Double.NaN));
    }

    private boolean isGlobalClaim() {
        return status().equals("optimal") || status().equals("infeasible") || status().equals("unbounded");
    }

    private boolean hasPoint() {
        return number("objective").isPresent();
    }

    /** Tells whether a value lies between the objective and the bound, which differ if a gap was allowed. */
    private boolean reaches(double value) {
        double objective = number("objective").orElse(Double.NaN);
        double bound = number("bound").orElse(objective);
        double slack = AGREEMENT * Math.max(1, Math.abs(value));
        return value >= Math.min(objective, bound) - slack && value <= Math.max(objective, bound) + slack;
    }

    @Override
    public String toString() {
        return instance() + ", " + contestant() + ": " + status();
    }
}
