package dev.farkas.nonlinear.inspection;

import dev.farkas.nlp.NonlinearCertificate;
import dev.farkas.nlp.NonlinearProgram;
import dev.farkas.nonlinear.Iterates;
import dev.farkas.nonlinear.derivative.Tape;
import dev.farkas.nonlinear.picture.Relief;
import dev.farkas.number.RealVector;
import dev.farkas.picture.Picture;
import dev.farkas.picture.geometry.Diagram;
import dev.farkas.picture.geometry.Diagram.Axis;
import dev.farkas.picture.geometry.Diagram.Mark;
import dev.farkas.picture.geometry.Diagram.Point;
import dev.farkas.picture.geometry.Diagram.Role;
import dev.farkas.plugin.UsageException;
import dev.farkas.problem.Status;
import dev.farkas.solve.Farkas;
import dev.farkas.solve.Result;
import dev.farkas.solve.Settings;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;

/** The picture of a program with two variables: contours, constraints, and the path of an algorithm. */
public final class ContourPlot {
    private static final int MOST_ROWS = 200;
    private static final int MOST_STEPS = 300;
    private static final int LEVELS = 12;
    /** Of iterates that reach no optimum, those so many times as far out as the start are not followed. */
    private static final double ASTRAY = 100;

    private final NonlinearProgram program;
    private final Relief relief;
    /** The heights of each row, then of the two variables, and then of the objective. */
    private final double[][] heights;

    private final List<Mark> marks = new ArrayList<>();

    private ContourPlot(NonlinearProgram program, List<RealVector> shown, Settings settings) {
        this.program = program;
        relief = new Relief(axis(0, shown), axis(1, shown));
        int m = program.rowCount();
        heights = new double[m + 3][Relief.NODES];
        Tape tape = new Tape(program, settings.newBudget());
        for (int node = 0; node < Relief.NODES; node++) {
            Point place = relief.place(node);
            tape.evaluate(new double[] {place.x(), place.y()});
            for (int i = 0; i < m; i++) heights[i][node] = tape.row(i);
            heights[m][node] = place.x();
            heights[m + 1][node] = place.y();
            heights[m + 2][node] = tape.objective();
        }
    }

    /**
     * Solves a program, and returns the picture of that solve however it ended.
     *
     * @throws UsageException unless it has two variables and at most 200 rows
     */
    public static Picture picture(NonlinearProgram program, Settings settings) {
        if (program.variableCount() != 2 || program.rowCount() > MOST_ROWS) {
            throw new UsageException("a picture needs 2 variables and at most " + MOST_ROWS + " rows, not " + program);
        }
        Result<NonlinearCertificate> result = Farkas.solve(program, settings);
        List<RealVector> path =
                result.attachment(Iterates.class).map(Iterates::points).orElse(List.of());
        RealVector end = result.certificate().orElse(null) instanceof NonlinearCertificate.Kkt kkt
                        && result.status() != Status.LOCALLY_INFEASIBLE
                ? kkt.point()
                : null;
        double reach = ASTRAY * (1 + size(path.isEmpty() ? program.start() : path.get(0)));
        path = path.stream()
                .limit(MOST_STEPS)
                .takeWhile(point -> end != null || size(point) < reach)
                .toList();
        List<RealVector> shown = new ArrayList<>(path.isEmpty() ? List.of(program.start()) : path);
        if (end != null) shown.add(end);

        ContourPlot plot = new ContourPlot(program, shown, settings);
        plot.drawConstraints();
        plot.drawContours();
        plot.drawPath(path, result.algorithm());
        String status = result.status().toString().replace('_', ' ');
        String caption = status + result.message().map(cause -> ": " + cause).orElse("");
        if (end != null) {
            String place = "(" + number(end.get(0)) + ", " + number(end.get(1)) + ")";
            plot.marks.add(new Mark(Role.OPTIMUM, List.of(point(end)), place, status));
            caption += " at " + place + ", with the objective "
                    + number(result.objective().orElseThrow());
        }
        String title = result.algorithm() + ", " + result.iterations()
                + (result.iterations() == 1 ? " iteration" : " iterations");
        return new Diagram(
                title, "The result is " + caption + ".", plot.relief.horizontal(), plot.relief.vertical(), plot.marks);
    }

    private static double size(RealVector point) {
        return Math.max(Math.abs(point.get(0)), Math.abs(point.get(1)));
    }

    private static Point point(RealVector vector) {
        return new Point(vector.get(0), vector.get(1));
    }

    private Axis axis(int variable, List<RealVector> shown) {
        DoubleSummaryStatistics range =
                shown.stream().mapToDouble(point -> point.get(variable)).summaryStatistics();
        double span = range.getMax() - range.getMin();
        double margin = Math.max(0.4 * span, Math.max(1, 1e-3 * Math.abs(range.getMax())) - span / 2);
        return new Axis(program.variableNames().get(variable), range.getMin() - margin, range.getMax() + margin);
    }

    private void drawConstraints() {
        int m = program.rowCount();
        double[] excess = new double[Relief.NODES];
        Arrays.fill(excess, Double.NEGATIVE_INFINITY);
        for (int k = 0; k < m + 2; k++) {
            String name =
                    k < m ? program.rowNames().get(k) : program.variableNames().get(k - m);
            double least = k < m ? program.rowLower().get(k) : program.lower().get(k - m);
            double most = k < m ? program.rowUpper().get(k) : program.upper().get(k - m);
            double[] height = heights[k];
            Arrays.setAll(excess, node -> Math.max(excess[node], Math.max(least - height[node], height[node] - most)));
            if (least != most) drawBoundary(height, least, name + " ≥ ");
            drawBoundary(height, most, name + (least == most ? " = " : " ≤ "));
        }
        if (!marks.isEmpty()) marks.add(new Mark(Role.REGION, relief.lowland(excess), "", "feasible region"));
    }

    private void drawBoundary(double[] height, double side, String relation) {
        if (Double.isInfinite(side)) return;
        List<List<Point>> curves = relief.curves(height, side);
        for (List<Point> curve : curves.isEmpty() ? List.of(List.<Point>of()) : curves) {
            marks.add(new Mark(Role.BOUNDARY, curve, "", relation + number(side)));
        }
    }

    /** Levels are quantiles of the view, closer together where the objective is good. */
    private void drawContours() {
        double[] height = heights[heights.length - 1];
        double[] sorted =
                Arrays.stream(height).filter(Double::isFinite).sorted().toArray();
        if (sorted.length == 0) return;
        double[] levels = IntStream.rangeClosed(1, LEVELS)
                .mapToDouble(k -> sorted[sorted.length * k * k / (LEVELS * (LEVELS + 1))])
                .map(level -> rounded(level, sorted[sorted.length - 1] - sorted[0] > 0.3 * Math.abs(level) ? 2 : 6))
                .distinct()
                .toArray();
        for (double level : levels) {
            String label = number(program.sense().sign() * level);
            for (List<Point> curve : relief.curves(height, level)) {
                marks.add(new Mark(Role.LEVEL_CURVE, curve, label, "contours of the objective"));
                label = "";
            }
        }
    }

    private static double rounded(double value, int digits) {
        return new BigDecimal(value, new MathContext(digits)).doubleValue();
    }

    private void drawPath(List<RealVector> path, String algorithm) {
        if (path.isEmpty()) return;
        marks.add(new Mark(Role.START, List.of(point(path.get(0))), "", ""));
        for (int k = 1; k < path.size(); k++) {
            marks.add(new Mark(
                    Role.STEP, List.of(point(path.get(k - 1)), point(path.get(k))), "", "steps of " + algorithm));
        }
    }

    private static String number(double value) {
        BigDecimal digits = new BigDecimal(Math.abs(value) < 1e-7 ? 0 : value, new MathContext(6)).stripTrailingZeros();
        return Math.abs(value) < 1e7
                ? digits.toPlainString()
                : digits.toString().replace("E+", "e");
    }
}
