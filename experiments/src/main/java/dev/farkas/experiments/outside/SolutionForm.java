package dev.farkas.experiments.outside;

import dev.farkas.plugin.UsageException;
import dev.farkas.problem.Status;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;

/** The forms in which outside solvers write their answers. */
public enum SolutionForm {
    /** A status on the first line, and then lines of a variable's name and its value. Those left out are zero. */
    PLAIN {
        @Override
        void read(Path file, String log, int rows, int columns, Claim claim) throws IOException {
            List<String[]> lines = words(file);
            claim.status = Status.valueOf(lines.get(0)[0].toUpperCase(Locale.ROOT));
            if (lines.size() == 1 && claim.status != Status.OPTIMAL) return;
            double[] point = new double[columns];
            for (String[] line : lines.subList(1, lines.size())) {
                point[Integer.parseInt(line[0].substring(1)) - 1] = Double.parseDouble(line[1]);
            }
            claim.point = point;
        }
    },
    /** GLPK's raw solution. After its presolver has found a verdict, only its log says which. */
    GLPK {
        @Override
        void read(Path file, String log, int rows, int columns, Claim claim) throws IOException {
            double[] point = new double[columns];
            double[] duals = new double[rows];
            String state = "";
            for (String[] line : words(file)) {
                boolean basic = state.length() == 2;
                switch (line[0]) {
                    case "s" -> state = line[1].equals("bas") ? line[4] + line[5] : line[4];
                    case "i" -> duals[Integer.parseInt(line[1]) - 1] = basic ? Double.parseDouble(line[4]) : 0;
                    case "j" -> point[Integer.parseInt(line[1]) - 1] = Double.parseDouble(line[basic ? 3 : 2]);
                    default -> {}
                }
            }
            if (state.startsWith("f") || state.equals("o")) claim.point = point;
            if (state.equals("ff")) claim.duals = duals;
            if (state.equals("ff") || state.equals("o")) {
                claim.status = Status.OPTIMAL;
            } else if (log.contains("TIME LIMIT EXCEEDED")) {
                claim.status = Status.LIMIT;
            } else if (log.contains("HAS NO PRIMAL FEASIBLE") || log.contains("HAS NO INTEGER FEASIBLE")) {
                claim.status = Status.INFEASIBLE;
            } else if (log.contains("HAS UNBOUNDED")) {
                claim.status = Status.UNBOUNDED;
            }
        }
    },
    /** CBC's status line, and beside it the binary file, since the text has only eight digits of each value. */
    CBC {
        @Override
        void read(Path file, String log, int rows, int columns, Claim claim) throws IOException {
            String first = String.join(" ", words(file).get(0)).toLowerCase(Locale.ROOT);
            if (first.startsWith("optimal")) {
                claim.status = Status.OPTIMAL;
            } else if (first.startsWith("stopped")) {
                claim.status = Status.LIMIT;
            } else {
                if (first.contains("infeasible")) claim.status = Status.INFEASIBLE;
                if (first.contains("unbounded")) claim.status = Status.UNBOUNDED;
                return;
            }
            if (first.contains("no integer solution")) return;
            ByteBuffer bytes =
                    ByteBuffer.wrap(Files.readAllBytes(Path.of(file + ".bin"))).order(ByteOrder.nativeOrder());
            if (bytes.getInt() != rows || bytes.getInt() != columns) throw new IOException("it is for another program");
            double[] point = new double[columns];
            double[] duals = new double[rows];
            bytes.asDoubleBuffer().position(1 + rows).get(duals).get(point); // after the objective and the activities
            claim.point = point;
            claim.duals = duals;
        }
    };

    /** Fills in a claim. A file that is not in this form may throw any unchecked exception. */
    abstract void read(Path file, String log, int rows, int columns, Claim claim) throws IOException;

    public static SolutionForm named(String name) {
        for (SolutionForm form : values()) {
            if (form.name().toLowerCase(Locale.ROOT).equals(name)) return form;
        }
        throw new UsageException("unknown form of solution '" + name + "'; the choices are plain, glpk, cbc");
    }

    private static List<String[]> words(Path file) throws IOException {
        return Files.readAllLines(file, StandardCharsets.ISO_8859_1).stream()
                .filter(line -> !line.isBlank())
                .map(line -> line.strip().split("\\s+", -1))
                .toList();
    }
}
