package dev.farkas.cli;

import dev.farkas.duality.sensitivity.Range;
import dev.farkas.duality.sensitivity.Sensitivity;
import dev.farkas.duality.sensitivity.Sensitivity.DualHolds;
import dev.farkas.duality.sensitivity.Uniqueness;
import dev.farkas.duality.sensitivity.WhatIf;
import dev.farkas.formats.kind.Field;
import dev.farkas.linear.LinearCertificate;
import dev.farkas.linear.LinearProgram;
import dev.farkas.number.Rational;
import dev.farkas.number.RealVector;
import dev.farkas.problem.Precision;
import dev.farkas.solve.Result;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A sensitivity analysis, for a person or as JSON. All is computed first, so that a limit leaves no half a report. */
final class SensitivityReport {
    private final LinearProgram program;
    private final Result<LinearCertificate> result;
    private final Sensitivity sensitivity;
    private final List<Lookup.Place> places;
    private final WhatIf.@Nullable Outcome whatIf;
    private final Precision precision;
    private final boolean exact;
    private final List<Range> costRanges;
    private final List<Range> rhsRanges;
    private final List<DualHolds> holds;
    private final List<Range> entryRanges;
    private final Uniqueness uniqueness;

    SensitivityReport(
            LinearProgram program,
            Result<LinearCertificate> result,
            Sensitivity sensitivity,
            List<Lookup.Place> places,
            WhatIf.@Nullable Outcome whatIf,
            Precision precision) {
        this.program = program;
        this.result = result;
        this.sensitivity = sensitivity;
        this.places = places;
        this.whatIf = whatIf;
        this.precision = precision;
        exact = precision == Precision.EXACT;
        costRanges = IntStream.range(0, program.variableCount())
                .mapToObj(sensitivity::costRange)
                .toList();
        rhsRanges = IntStream.range(0, program.rowCount())
                .mapToObj(sensitivity::rhsRange)
                .toList();
        holds = IntStream.range(0, program.rowCount())
                .mapToObj(sensitivity::dualHolds)
                .toList();
        entryRanges = places.stream()
                .map(place -> sensitivity.entryRange(place.row(), place.variable()))
                .toList();
        uniqueness = sensitivity.uniqueness();
    }

    void print(String file, Terminal terminal) {
        PlainReport plain = new PlainReport(terminal);
        plain.summary(file, program, result, Answer.of(program, result, precision));
        terminal.print("Unique", uniqueness.isUnique() ? "yes" : "no");
        terminal.print("Ranges", "are the values of one number at a time for which this basis stays optimal");
        printVariables(terminal);
        printRows(terminal);
        Columns entries = new Columns("Entry", "Coefficient", "Lowest", "Highest");
        for (int k = 0; k < places.size(); k++) {
            Lookup.Place place = places.get(k);
            entries.add(
                    program.rowNames().get(place.row()) + ", "
                            + program.variableNames().get(place.variable()),
                    text(program.entry(place.row(), place.variable())),
                    lowest(entryRanges.get(k)),
                    highest(entryRanges.get(k)));
        }
        if (!places.isEmpty()) entries.print(terminal);
        alternatives().forEach(listing -> plain.print(listing, exact));
        if (whatIf == null) return;
        terminal.print("");
        terminal.print(
                "What if", whatIf.basisSurvives() ? "the basis stays optimal" : "the basis does not stay optimal");
        plain.result(
                "changed", whatIf.program(), whatIf.result(), Answer.of(whatIf.program(), whatIf.result(), precision));
    }

    private void printVariables(Terminal terminal) {
        Columns table = new Columns("Variable", "Value", "Reduced cost", "Cost", "Lowest", "Highest");
        RealVector values = sensitivity.values();
        RealVector reducedCosts = sensitivity.reducedCosts();
        for (int j = 0; j < values.size(); j++) {
            table.add(
                    program.variableNames().get(j),
                    text(values.exact(j)),
                    text(reducedCosts.exact(j)),
                    text(program.costs().exact(j)),
                    lowest(costRanges.get(j)),
                    highest(costRanges.get(j)));
        }
        table.print(terminal);
    }

    private void printRows(Terminal terminal) {
        Columns table = new Columns("Row", "Activity", "Slack", "Price", "Right-hand side", "Lowest", "Highest", "");
        RealVector activities = sensitivity.activities();
        RealVector prices = sensitivity.duals();
        for (int i = 0; i < prices.size(); i++) {
            table.add(
                    program.rowNames().get(i),
                    text(activities.exact(i)),
                    sensitivity.slack(i).map(this::text).orElse(""),
                    text(prices.exact(i)),
                    sensitivity.rhs(i).map(this::text).orElse(""),
                    lowest(rhsRanges.get(i)),
                    highest(rhsRanges.get(i)),
                    holds.get(i) == DualHolds.BOTH_WAYS
                            ? ""
                            : "* " + word(holds.get(i)).replace('_', ' '));
        }
        table.print(terminal);
        if (holds.stream().allMatch(DualHolds.BOTH_WAYS::equals)) return;
        terminal.print("");
        terminal.print("* The optimum is degenerate, so this price is one-sided: it is sure to hold only as marked.");
    }

    void write(String file, JsonLines lines) throws IOException {
        JsonReport results = new JsonReport(lines);
        lines.begin(file);
        results.fields(result, Answer.of(program, result, precision));
        lines.vector("activities", program.rowNames(), sensitivity.activities(), exact);
        lines.json.writeObjectFieldStart("slacks");
        for (int i = 0; i < program.rowCount(); i++) {
            lines.json.writeFieldName(program.rowNames().get(i));
            write(sensitivity.slack(i), Double.POSITIVE_INFINITY, lines);
        }
        lines.json.writeEndObject();
        write("cost_ranges", program.variableNames(), costRanges, lines);
        write("rhs_ranges", program.rowNames(), rhsRanges, lines);
        lines.json.writeObjectFieldStart("one_sided_prices");
        for (int i = 0; i < holds.size(); i++) {
            if (holds.get(i) != DualHolds.BOTH_WAYS) {
                lines.json.writeStringField(program.rowNames().get(i), word(holds.get(i)));
            }
        }
        lines.json.writeEndObject();
        if (!places.isEmpty()) writeEntries(lines);
        lines.json.writeBooleanField("unique", uniqueness.isUnique());
        for (Field.Vector listing : alternatives()) {
            lines.vector(listing.name(), listing.names(), listing.values(), exact);
        }
        if (whatIf != null) {
            lines.json.writeObjectFieldStart("what_if");
            lines.json.writeBooleanField("basis_survives", whatIf.basisSurvives());
            results.fields(whatIf.result(), Answer.of(whatIf.program(), whatIf.result(), precision));
            lines.json.writeEndObject();
        }
        lines.end();
    }

    private void writeEntries(JsonLines lines) throws IOException {
        lines.json.writeArrayFieldStart("entry_ranges");
        for (int k = 0; k < places.size(); k++) {
            lines.json.writeStartObject();
            lines.json.writeStringField(
                    "row", program.rowNames().get(places.get(k).row()));
            lines.json.writeStringField(
                    "variable", program.variableNames().get(places.get(k).variable()));
            write("range", entryRanges.get(k), lines);
            lines.json.writeEndObject();
        }
        lines.json.writeEndArray();
    }

    private void write(String field, List<String> names, List<Range> ranges, JsonLines lines) throws IOException {
        lines.json.writeObjectFieldStart(field);
        for (int k = 0; k < names.size(); k++) write(names.get(k), ranges.get(k), lines);
        lines.json.writeEndObject();
    }

    private void write(String field, Range range, JsonLines lines) throws IOException {
        lines.json.writeArrayFieldStart(field);
        write(range.exactLowest(), range.lowest(), lines);
        write(range.exactHighest(), range.highest(), lines);
        lines.json.writeEndArray();
    }

    private void write(Optional<Rational> value, double otherwise, JsonLines lines) throws IOException {
        if (value.isPresent()) {
            lines.value(value.get(), exact);
        } else {
            lines.value(otherwise);
        }
    }

    private List<Field.Vector> alternatives() {
        List<Field.Vector> listings = new ArrayList<>();
        List<String> names = program.variableNames();
        uniqueness
                .otherOptimum()
                .ifPresent(point -> listings.add(new Field.Vector("other_optimum", "Another optimum", names, point)));
        uniqueness
                .ray()
                .ifPresent(ray -> listings.add(
                        new Field.Vector("optimal_ray", "A direction in which it stays optimal for ever", names, ray)));
        return listings;
    }

    private String lowest(Range range) {
        return range.exactLowest().map(this::text).orElseGet(() -> Wording.number(range.lowest()));
    }

    private String highest(Range range) {
        return range.exactHighest().map(this::text).orElseGet(() -> Wording.number(range.highest()));
    }

    private String text(Rational value) {
        return exact ? value.toString() : Wording.number(value.doubleValue());
    }

    private static String word(DualHolds holds) {
        return holds.name().toLowerCase(Locale.ROOT);
    }
}
