package dev.farkas.formats.nl;

import dev.farkas.formats.linear.Draft;
import dev.farkas.formats.text.Real;
import dev.farkas.formats.text.TextFault;
import dev.farkas.formats.text.Warnings;
import dev.farkas.linear.LinearProgram;
import dev.farkas.linear.Sense;
import dev.farkas.nlp.NonlinearProgram;
import dev.farkas.nlp.NonlinearVariable;
import dev.farkas.nlp.Term;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** What an AMPL file has said so far. It is kept in maps and lists, so that no count in the header sizes anything. */
final class NlModel {
    /** The lower and upper bound of a variable or row. */
    record Range(Real lower, Real upper) {}

    /** A row or objective: a linear part, and the rest. */
    static final class Body {
        final Map<Integer, Real> linear = new TreeMap<>();

        @Nullable
        Term rest;

        Term rest() {
            return Objects.requireNonNull(rest);
        }
    }

    final Map<Integer, NonlinearVariable> variables = new HashMap<>();
    final List<Range> bounds = new ArrayList<>();
    final List<Range> sides = new ArrayList<>();
    final Map<Integer, Double> start = new HashMap<>();
    final Map<Integer, Body> rows = new TreeMap<>();
    final Body objective = new Body();
    Sense sense = Sense.MINIMIZE;

    NonlinearVariable variable(int index) {
        return variables.computeIfAbsent(index, j -> NonlinearVariable.unplaced());
    }

    boolean isLinear() {
        return objective.rest().isNumber()
                && rows.values().stream().allMatch(row -> row.rest().isNumber());
    }

    LinearProgram linear(List<String> columnNames, List<String> rowNames, BitSet integers, Warnings warnings)
            throws TextFault {
        Draft draft = new Draft(warnings);
        draft.builder().setSense(sense);
        for (int j = 0; j < bounds.size(); j++) {
            Draft.Variable variable = draft.findOrAdd(columnNames.get(j), 0);
            variable.cost = objective.linear.getOrDefault(j, Real.ZERO);
            variable.lower = bounds.get(j).lower;
            variable.upper = bounds.get(j).upper;
            variable.integer = integers.get(j);
        }
        for (Body body : rows.values()) {
            String name = rowNames.get(draft.builder().rowCount());
            int row = draft.builder().addRow(name);
            Real shift = Real.of(body.rest().constant()).negate();
            draft.setSides(row, shifted(sides.get(row).lower, shift), shifted(sides.get(row).upper, shift), name, 0);
            body.linear.forEach(
                    (j, value) -> draft.addEntry(row, draft.variables().get(j), value));
        }
        return draft.build(Real.of(objective.rest().constant()));
    }

    private static Real shifted(Real side, Real shift) {
        return side.isInfinite() ? side : side.plus(shift);
    }

    NonlinearProgram nonlinear(List<String> columnNames, List<String> rowNames) {
        NonlinearProgram.Builder builder = NonlinearProgram.builder();
        for (int j = 0; j < bounds.size(); j++) {
            Range range = bounds.get(j);
            builder.add(columnNames.get(j), variable(j))
                    .between(range.lower.value(), range.upper.value())
                    .startingAt(start.getOrDefault(j, 0.0));
        }
        rows.forEach((i, body) -> builder.row(rowNames.get(i), term(body))
                .between(sides.get(i).lower.value(), sides.get(i).upper.value()));
        return builder.objective(sense, term(objective)).build();
    }

    Term term(Body body) {
        Term linear = Term.sum(
                0,
                body.linear.values().stream().mapToDouble(Real::value).toArray(),
                body.linear.keySet().stream().map(this::variable).toList());
        return body.rest().plus(linear);
    }
}
