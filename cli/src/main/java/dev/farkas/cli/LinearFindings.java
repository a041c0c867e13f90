package dev.farkas.cli;

import dev.farkas.duality.Bound;
import dev.farkas.duality.dual.Inspection;
import dev.farkas.duality.dual.OptimalityConditions.Violation;
import dev.farkas.formats.kind.Field;
import dev.farkas.linear.LinearProgram;
import dev.farkas.number.RealVector;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** The findings about a point of a linear program, for a person or as JSON. */
record LinearFindings(LinearProgram program, Inspection inspection, boolean exact) implements Findings {

    @Override
    public void print(String file, Terminal terminal) {
        terminal.print("Model", file + " (" + program + ")");
        terminal.print("Objective", Wording.number(inspection.objective(), exact));
        terminal.print("Feasible", inspection.isFeasible() ? "yes" : "no");
        terminal.print(
                "Tight",
                inspection.tight().size() + " rows and bounds, of rank " + inspection.rank() + " in "
                        + program.variableCount() + " variables");
        terminal.print("Vertex", inspection.isDegenerate() ? "yes, degenerate" : inspection.isVertex() ? "yes" : "no");
        terminal.print("Optimal", inspection.isOptimal() ? "yes: the objective is in the cone of what is tight" : "no");
        Findings.list(
                terminal,
                "Violated",
                inspection.violations().stream()
                        .map(violation -> violation.bound() + " by " + Wording.number(violation.amount(), exact))
                        .toList());
        Findings.list(
                terminal,
                "Tight",
                inspection.tight().stream().map(Bound::toString).toList());
        listings().forEach(listing -> new PlainReport(terminal).print(listing, exact));
    }

    @Override
    public void write(String file, JsonLines lines) throws IOException {
        lines.begin(file);
        lines.field("objective", inspection.objective(), exact);
        lines.json.writeBooleanField("feasible", inspection.isFeasible());
        lines.json.writeBooleanField("vertex", inspection.isVertex());
        lines.json.writeBooleanField("degenerate", inspection.isDegenerate());
        lines.json.writeBooleanField("optimal", inspection.isOptimal());
        lines.json.writeNumberField("rank", inspection.rank());
        lines.json.writeArrayFieldStart("tight");
        for (Bound bound : inspection.tight()) {
            open(bound, lines);
            lines.json.writeEndObject();
        }
        lines.json.writeEndArray();
        lines.json.writeArrayFieldStart("violated");
        for (Violation violation : inspection.violations()) {
            open(violation.bound(), lines);
            lines.field("amount", violation.amount(), exact);
            lines.json.writeEndObject();
        }
        lines.json.writeEndArray();
        for (Field.Vector listing : listings()) {
            lines.vector(listing.name(), listing.names(), listing.values(), exact);
        }
        lines.end();
    }

    private static void open(Bound bound, JsonLines lines) throws IOException {
        lines.json.writeStartObject();
        lines.json.writeStringField(bound.isRow() ? "row" : "variable", bound.name());
        lines.json.writeStringField("side", bound.side().name().toLowerCase(Locale.ROOT));
    }

    private List<Field.Vector> listings() {
        List<Field.Vector> listings = new ArrayList<>();
        if (inspection.duals().isPresent()) {
            RealVector duals = inspection.duals().get();
            listings.add(new Field.Vector("duals", "Multipliers of the rows", program.rowNames(), duals));
            listings.add(new Field.Vector(
                    "reduced_costs",
                    "Multipliers of the bounds",
                    program.variableNames(),
                    program.reducedCosts(duals)));
        }
        inspection
                .direction()
                .ifPresent(direction -> listings.add(new Field.Vector(
                        "direction", "A feasible direction that improves it", program.variableNames(), direction)));
        return listings;
    }
}
