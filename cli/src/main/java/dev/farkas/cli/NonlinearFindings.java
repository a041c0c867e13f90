package dev.farkas.cli;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.farkas.formats.kind.Field;
import dev.farkas.nlp.NonlinearProgram;
import dev.farkas.nonlinear.Definiteness;
import dev.farkas.nonlinear.inspection.NonlinearInspection;
import dev.farkas.nonlinear.inspection.NonlinearInspection.HalfSpace;
import dev.farkas.nonlinear.inspection.NonlinearInspection.Side;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** The findings about a point of a nonlinear program, for a person or as JSON. */
record NonlinearFindings(NonlinearProgram program, NonlinearInspection analysis) implements Findings {
    private static final int MOST_TERMS = 10;

    @Override
    public void print(String file, Terminal terminal) {
        terminal.print("Model", file + " (" + program + ")");
        terminal.print("Objective", Wording.number(analysis.objective()));
        terminal.print("Feasible", analysis.isFeasible() ? "yes" : "no");
        if (analysis.isFeasible()) terminal.print("KKT", conditions());
        if (analysis.kinks() > 0) terminal.print("Kinks", analysis.kinks() + ", at which subgradients are used");
        String along = analysis.reducedHessian()
                .filter(kind -> !Optional.of(kind).equals(analysis.hessian()))
                .map(kind -> "; along the binding constraints: " + words(kind))
                .orElse("");
        analysis.hessian().ifPresent(kind -> terminal.print("Hessian", words(kind) + along));
        terminal.print(
                "Slater",
                analysis.slaterPoint().isPresent()
                        ? "a feasible point is strictly inside every nonlinear row"
                        : analysis.hasNoSlaterPoint() ? "there is no Slater point" : "no Slater point was found");
        Findings.list(
                terminal,
                "Violated",
                sides(true).stream().map(NonlinearFindings::words).toList());
        Findings.list(
                terminal,
                "Tight",
                sides(false).stream().map(NonlinearFindings::words).toList());
        listings().forEach(listing -> new PlainReport(terminal).print(listing, false));
        Findings.list(
                terminal,
                "Supporting half-spaces",
                analysis.halfSpaces().stream().map(NonlinearFindings::words).toList());
    }

    private String conditions() {
        if (analysis.verdict().isPresent()) {
            return "there are multipliers, and the point is "
                    + analysis.verdict().get();
        }
        if (analysis.isDirectionFeasible()) return "there are no multipliers, and a feasible direction improves it";
        if (analysis.direction().isEmpty()) return "no multipliers pass the check";
        return "there are no multipliers; a direction improves it, but is only tangent to a curved row";
    }

    private List<Side> sides(boolean violated) {
        return analysis.sides().stream()
                .filter(side -> (side.excess() > 0) == violated)
                .toList();
    }

    private static String words(Definiteness kind) {
        return kind.name().toLowerCase(Locale.ROOT).replace('_', ' ');
    }

    private static String words(Side side) {
        return (side.isUpper() ? "upper " : "lower ")
                + (side.isRow() ? "side of " : "bound of ")
                + side.name()
                + (side.excess() > 0 ? " by " + Wording.number(side.excess()) : "");
    }

    private static String words(HalfSpace half) {
        String sum = half.normal().entrySet().stream()
                .limit(MOST_TERMS)
                .map(term -> (term.getValue() < 0 ? "- " : "+ ") + Wording.number(Math.abs(term.getValue())) + " "
                        + term.getKey())
                .collect(Collectors.joining(" ", "", half.normal().size() > MOST_TERMS ? " ..." : ""));
        return half.row().orElse("(objective)") + ": " + sum + " <= " + Wording.number(half.bound());
    }

    @Override
    public void write(String file, JsonLines lines) throws IOException {
        JsonGenerator json = lines.json;
        lines.begin(file);
        lines.field("objective", analysis.objective());
        json.writeBooleanField("feasible", analysis.isFeasible());
        if (analysis.verdict().isPresent()) {
            json.writeStringField("verdict", analysis.verdict().get().toString());
        }
        if (analysis.direction().isPresent()) {
            json.writeBooleanField("direction_is_feasible", analysis.isDirectionFeasible());
        }
        json.writeNumberField("kinks", analysis.kinks());
        write("hessian", analysis.hessian(), json);
        write("reduced_hessian", analysis.reducedHessian(), json);
        json.writeStringField(
                "slater",
                analysis.slaterPoint().isPresent() ? "found" : analysis.hasNoSlaterPoint() ? "none" : "unknown");
        write("tight", sides(false), lines);
        write("violated", sides(true), lines);
        for (Field.Vector listing : listings()) lines.field(listing, false);
        json.writeArrayFieldStart("half_spaces");
        for (HalfSpace half : analysis.halfSpaces()) {
            json.writeStartObject();
            if (half.row().isPresent()) json.writeStringField("row", half.row().get());
            json.writeObjectFieldStart("normal");
            for (Map.Entry<String, Double> term : half.normal().entrySet()) lines.field(term.getKey(), term.getValue());
            json.writeEndObject();
            lines.field("bound", half.bound());
            json.writeEndObject();
        }
        json.writeEndArray();
        lines.end();
    }

    private static void write(String field, Optional<Definiteness> kind, JsonGenerator json) throws IOException {
        if (kind.isPresent()) json.writeStringField(field, kind.get().name().toLowerCase(Locale.ROOT));
    }

    private static void write(String field, List<Side> sides, JsonLines lines) throws IOException {
        lines.json.writeArrayFieldStart(field);
        for (Side side : sides) {
            lines.json.writeStartObject();
            lines.json.writeStringField(side.isRow() ? "row" : "variable", side.name());
            lines.json.writeStringField("side", side.isUpper() ? "upper" : "lower");
            if (side.excess() > 0) lines.field("amount", side.excess());
            lines.json.writeEndObject();
        }
        lines.json.writeEndArray();
    }

    private List<Field.Vector> listings() {
        List<String> variables = program.variableNames();
        List<Field.Vector> all = new ArrayList<>();
        String rows = program.rowCount() > 0 ? "Multipliers of the rows" : null;
        analysis.duals().ifPresent(y -> all.add(new Field.Vector("duals", rows, program.rowNames(), y)));
        String bounds = sides(false).stream().allMatch(Side::isRow) ? null : "Multipliers of the bounds";
        analysis.reducedCosts().ifPresent(z -> all.add(new Field.Vector("reduced_costs", bounds, variables, z)));
        analysis.direction().ifPresent(d -> all.add(new Field.Vector("direction", "The direction", variables, d)));
        String slater = program.rowCount() > 0 ? "A Slater point" : null;
        analysis.slaterPoint().ifPresent(x -> all.add(new Field.Vector("slater_point", slater, variables, x)));
        return all;
    }
}
