package dev.farkas.duality.plot;

import dev.farkas.duality.Bound;
import dev.farkas.duality.conflict.Conflict;
import dev.farkas.duality.polyhedra.Polyhedron;
import dev.farkas.duality.program.Solves;
import dev.farkas.linear.Generators;
import dev.farkas.linear.LinearCertificate;
import dev.farkas.linear.LinearProgram;
import dev.farkas.linear.Sense;
import dev.farkas.number.Rational;
import dev.farkas.picture.Picture;
import dev.farkas.picture.geometry.Diagram;
import dev.farkas.picture.geometry.Diagram.Mark;
import dev.farkas.picture.geometry.Diagram.Role;
import dev.farkas.plugin.UsageException;
import dev.farkas.problem.Precision;
import dev.farkas.solve.Result;
import dev.farkas.solve.Settings;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The graphical method: the exact geometry of a linear program in two variables, and of its solve. */
public final class GraphicalMethod {
    /** Far more lines than a picture can show. */
    private static final int MOST_ROWS = 500;

    private final LinearProgram program;
    private final Result<LinearCertificate> result;
    private final LinearCertificate certificate;
    private final List<Boundary> boundaries;
    private final Generators region;
    private final List<Boundary> conflict;
    private final List<Pair> path;

    private GraphicalMethod(LinearProgram program, Settings settings) {
        this.program = program;
        Settings traced = settings.withPrecision(Precision.EXACT).withStart(SimplexPath.slackBasis(program));
        result = new Solves(traced).solve(program);
        certificate = result.certificate().orElseThrow();
        path = SimplexPath.of(program, traced, result.iterations());
        boundaries = Boundary.allOf(program);
        // The user's algorithm and limits are for the solve that is shown. The rest is small in two variables.
        Settings exact = Settings.defaults().withPrecision(Precision.EXACT);
        region = Polyhedron.of(program, exact).generators();
        List<Bound> members =
                Conflict.find(program, exact).map(Conflict::members).orElse(List.of());
        conflict = boundaries.stream()
                .filter(line -> members.stream().anyMatch(line::isPartOf))
                .toList();
    }

    /**
     * Solves a program exactly, with the settings' algorithm and from the basis of all slacks, and returns its picture.
     *
     * @throws UsageException unless the program has two variables, both continuous, and at most 500 rows
     */
    public static Picture picture(LinearProgram program, Settings settings) {
        if (program.variableCount() != 2) {
            throw new UsageException("a plot needs two variables, but the model has " + program.variableCount()
                    + (program.variableCount() > 2 ? "; 'farkas project' gives its shadow on two of them" : ""));
        }
        if (program.rowCount() > MOST_ROWS) {
            throw new UsageException(
                    "a plot takes up to " + MOST_ROWS + " rows, but the model has " + program.rowCount());
        }
        Solves.requireContinuous(program);
        return new GraphicalMethod(program, settings).diagram();
    }

    private Diagram diagram() {
        Window window = window();
        List<Mark> marks = new ArrayList<>();
        marks.add(mark(Role.REGION, meeting(boundaries, window), "", "feasible region"));
        for (Boundary line : boundaries) {
            Role role = line.isEquation() ? Role.EQUATION : Role.INEQUALITY;
            marks.add(mark(role, window.edge(line.half()), line.label(), line.detail()));
        }
        for (Boundary line : conflict) {
            marks.add(mark(Role.CONFLICTING_SIDE, meeting(List.of(line), window), "", line.detail()));
        }
        Rational best = isOptimal() ? result.exactObjective().orElseThrow() : null;
        if (conflict.isEmpty()) marks.addAll(Contours.of(program, window, best));
        if (region.lines().isEmpty()) {
            region.vertices().forEach(vertex -> marks.add(mark(Role.VERTEX, window.clip(Pair.of(vertex)), "", "")));
        }
        addPath(window, marks);
        if (certificate instanceof LinearCertificate.Optimal optimal) {
            Pair point = Pair.of(optimal.point());
            marks.add(mark(Role.OPTIMUM, List.of(point), Formulas.point(point), "optimum"));
        } else if (certificate instanceof LinearCertificate.Unbounded proof) {
            marks.add(mark(Role.RAY, window.ray(Pair.of(proof.point()), Pair.of(proof.ray())), "", "improving ray"));
        }
        List<String> names = program.variableNames();
        return new Diagram(
                (program.sense() == Sense.MAXIMIZE ? "Maximise " : "Minimise ")
                        + Formulas.sum(Pair.of(program.costs()), names, program.constant()),
                caption(),
                window.horizontal().axis(names.get(0)),
                window.vertical().axis(names.get(1)),
                marks);
    }

    private boolean isOptimal() {
        return certificate instanceof LinearCertificate.Optimal;
    }

    private void addPath(Window window, List<Mark> marks) {
        if (path.size() < 2) return;
        String detail = "path of " + result.algorithm() + " simplex"
                + (result.iterations() > SimplexPath.MOST_STEPS ? ", first " + SimplexPath.MOST_STEPS + " steps" : "");
        marks.add(mark(Role.START, window.clip(path.get(0)), "", ""));
        for (int k = 1; k < path.size(); k++) {
            marks.add(mark(Role.STEP, window.clip(path.get(k - 1), path.get(k)), "", detail));
        }
    }

    /** Frames the vertices and the answer, or else the place where the conflicting lines fail to enclose a point. */
    private Window window() {
        List<Pair> needed = new ArrayList<>();
        answer().ifPresent(focus -> {
            needed.add(focus);
            needed.addAll(Window.withoutOutliers(
                    region.vertices().stream().map(Pair::of).toList(), focus));
        });
        List<HalfPlane> edges =
                conflict.stream().map(Boundary::half).filter(HalfPlane::hasEdge).toList();
        edges.forEach(one -> edges.forEach(other -> one.crossing(other).ifPresent(needed::add)));
        if (needed.isEmpty()) edges.forEach(edge -> needed.add(edge.foot(Pair.ZERO)));
        if (needed.isEmpty()) needed.add(Pair.ZERO);
        List<Pair> directions =
                new ArrayList<>(region.rays().stream().map(Pair::of).toList());
        region.lines().stream().map(Pair::of).forEach(line -> directions.addAll(List.of(line, Pair.ZERO.minus(line))));
        List<Pair> optional = new ArrayList<>(path);
        optional.add(Pair.ZERO);
        return Window.around(needed, optional, directions);
    }

    private Optional<Pair> answer() {
        if (certificate instanceof LinearCertificate.Optimal optimal) return Optional.of(Pair.of(optimal.point()));
        if (certificate instanceof LinearCertificate.Unbounded proof) return Optional.of(Pair.of(proof.point()));
        return Optional.empty();
    }

    private String caption() {
        if (certificate instanceof LinearCertificate.Unbounded proof) {
            return "Unbounded: the objective improves for ever from " + Formulas.point(Pair.of(proof.point()))
                    + " along " + Formulas.point(Pair.of(proof.ray())) + ".";
        }
        if (isOptimal()) {
            Rational best = result.exactObjective().orElseThrow();
            return "The optimum is " + Formulas.number(best) + ", at " + Formulas.point(answer().orElseThrow()) + ".";
        }
        List<String> names = conflict.stream().map(Boundary::label).distinct().toList();
        int last = names.size() - 1;
        String others = last == 0
                ? ""
                : (last == 1 ? "both " : "all of ") + String.join(", ", names.subList(0, last)) + " and ";
        return "Infeasible: no point meets " + others + names.get(last) + ".";
    }

    /** Returns the points in view that meet some constraints. */
    private static List<Pair> meeting(List<Boundary> constraints, Window window) {
        List<Pair> polygon = window.corners();
        for (HalfPlane half : constraints.stream().flatMap(Boundary::halves).toList()) polygon = half.clip(polygon);
        return polygon;
    }

    private static Mark mark(Role role, List<Pair> points, String label, String detail) {
        return new Mark(role, points.stream().map(Pair::rounded).toList(), label, detail);
    }
}
