package dev.farkas.formats;

import dev.farkas.formats.text.Lines;
import dev.farkas.formats.text.TextFault;
import dev.farkas.linear.LinearCertificate;
import dev.farkas.nlp.NonlinearCertificate;
import dev.farkas.number.RealVector;
import dev.farkas.problem.Certificate;
import dev.farkas.problem.Status;
import dev.farkas.solve.Result;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Writes AMPL's {@code .sol} files. AMPL's duals are rates of change of the objective, as those of Farkas are. */
public final class AmplSolution {
    private static final RealVector NONE = RealVector.of();

    private AmplSolution() {}

    /**
     * Writes the result for an {@code .nl} file, whose header the answer repeats.
     *
     * @param message one line for the user
     * @throws FormatException if the header cannot be read or writing fails; an existing file is left whole
     */
    public static void write(Path model, Result<?> result, String message, Path file) throws FormatException {
        Certificate certificate = result.certificate().orElse(null);
        RealVector duals = duals(certificate);
        RealVector point = point(certificate);
        List<String> header = TextFiles.read(model, warning -> {}, (lines, notes) -> header(lines, duals, point));
        TextFiles.write(file, warning -> {}, (out, notes) -> {
            out.write(message.replaceAll("\\R", " ") + "\n\nOptions\n");
            for (String number : header) out.write(number + "\n");
            for (RealVector values : List.of(duals, point)) {
                for (double value : values.toArray()) {
                    out.write(Double.toString(value + 0.0).replace('E', 'e') + "\n");
                }
            }
            out.write("objno 0 " + code(result.status()) + "\n");
        });
    }

    /** The options of the first line, and then the counts. If the second option is 3, a tolerance comes last. */
    private static List<String> header(Lines lines, RealVector duals, RealVector point) throws IOException {
        List<String> first = words(lines);
        List<String> sizes = words(lines);
        int count = first.get(0).matches("g\\d") ? first.get(0).charAt(1) - '0' : 0;
        if (sizes.size() < 2 || first.size() <= count) throw new TextFault("the header is not that of an .nl file");
        boolean hasTolerance = count >= 2 && first.get(2).equals("3") && first.size() > count + 1;
        List<String> header = new ArrayList<>(List.of(Integer.toString(hasTolerance ? count + 2 : count)));
        header.addAll(first.subList(1, count + 1));
        header.addAll(List.of(sizes.get(1), "" + duals.size(), sizes.get(0), "" + point.size()));
        if (hasTolerance) header.add(first.get(count + 1));
        return header;
    }

    private static List<String> words(Lines lines) throws IOException {
        String line = lines.next();
        while (line != null && line.isBlank()) line = lines.next();
        return List.of(Objects.requireNonNullElse(line, "")
                .replaceFirst("#.*", "")
                .trim()
                .split("\\s+", -1));
    }

    /** AMPL reads each hundred as one class: solved, solved with doubts, infeasible, unbounded, limit, failure. */
    private static int code(Status status) {
        return switch (status) {
            case OPTIMAL -> 0;
            case LOCALLY_OPTIMAL -> 1;
            case STATIONARY -> 100;
            case INFEASIBLE -> 200;
            case LOCALLY_INFEASIBLE -> 201;
            case UNBOUNDED -> 300;
            case LIMIT -> 400;
            case FAILED -> 500;
        };
    }

    private static RealVector duals(@Nullable Certificate certificate) {
        if (certificate instanceof LinearCertificate.Optimal optimal) return optimal.duals();
        return certificate instanceof NonlinearCertificate.Kkt kkt && kkt.claim() != Status.LOCALLY_INFEASIBLE
                ? kkt.duals()
                : NONE;
    }

    private static RealVector point(@Nullable Certificate certificate) {
        if (certificate instanceof LinearCertificate linear) {
            return linear.values().orElse(NONE);
        }
        return certificate instanceof NonlinearCertificate nonlinear
                ? nonlinear.values().orElse(NONE)
                : NONE;
    }
}
