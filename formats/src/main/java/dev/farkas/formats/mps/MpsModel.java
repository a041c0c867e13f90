package dev.farkas.formats.mps;

import static dev.farkas.formats.text.Excerpt.quote;

import dev.farkas.formats.linear.Draft;
import dev.farkas.formats.linear.Draft.Variable;
import dev.farkas.formats.text.NumberParser;
import dev.farkas.formats.text.Real;
import dev.farkas.formats.text.TextFault;
import dev.farkas.formats.text.Warnings;
import dev.farkas.linear.LinearProgram;
import dev.farkas.linear.Sense;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;

/** What the data lines of an MPS file mean. Where solvers disagree, docs/formats.md lists the choice. */
final class MpsModel {
    private final LongSupplier position;
    private final Warnings warnings;
    private final Draft draft;
    private final Map<String, MpsRow> rows = new LinkedHashMap<>();
    private final Map<Section, String> firstSet = new EnumMap<>(Section.class);
    private final Map<Section, String> latestSet = new EnumMap<>(Section.class);
    private @Nullable String objectiveName;
    private @Nullable Variable column;
    private boolean betweenMarkers;

    MpsModel(LongSupplier position, Warnings warnings) {
        this.position = position;
        this.warnings = warnings;
        this.draft = new Draft(warnings);
    }

    boolean hasRow(String name) {
        return rows.containsKey(name);
    }

    boolean hasColumn(String name) {
        return draft.find(name) != null;
    }

    int columnIndex(String name) throws TextFault {
        Draft.Variable known = draft.find(name);
        if (known == null) throw fault("there is no column " + quote(name));
        return known.index;
    }

    boolean isObjective(String name) {
        return name.equals(objectiveName);
    }

    void setName(String name) {
        draft.builder().setName(name);
    }

    void setSense(Sense sense) {
        draft.builder().setSense(sense);
    }

    void chooseObjective(String name) {
        objectiveName = name;
    }

    void row(Card card) throws TextFault {
        String name = card.owner();
        char type = Character.toUpperCase(card.code().charAt(0));
        if (card.code().length() > 1 || "NGLE".indexOf(type) < 0) {
            throw TextFault.expected(line(), "the row type N, G, L or E", card.code());
        }
        if (hasRow(name)) throw fault("there is a second row named " + quote(name));
        rows.put(name, new MpsRow(name, type, type == 'N' ? -1 : draft.builder().addRow(name)));
        if (type != 'N') return;
        if (objectiveName == null) objectiveName = name;
        if (!name.equals(objectiveName)) {
            warnings.add("free row", line(), "the N row " + quote(name) + " is not the objective, and is dropped");
        }
    }

    void column(Card card) throws TextFault {
        if (card.isMarker()) {
            marker(card.value());
            return;
        }
        String name = card.owner();
        if (column == null || !(name.isEmpty() || name.equals(column.name))) {
            if (name.isEmpty()) throw fault("the first column has no name");
            if (hasColumn(name)) throw fault("the column " + quote(name) + " comes again after other columns");
            column = draft.findOrAdd(name, line());
            column.integer = betweenMarkers;
        }
        entry(column, card.name(), card.value());
        if (!card.secondName().isEmpty()) entry(column, card.secondName(), card.secondValue());
    }

    private void marker(String kind) throws TextFault {
        betweenMarkers = switch (kind.toUpperCase(Locale.ROOT)) {
            case "'INTORG'" -> true;
            case "'INTEND'" -> false;
            case "'SOSORG'" -> throw fault("Farkas does not support special ordered sets (SOS)");
            default -> throw TextFault.expected(line(), "the marker 'INTORG' or 'INTEND'", kind);
        };
    }

    private void entry(Variable variable, String rowName, String text) throws TextFault {
        MpsRow row = declaredRow(rowName);
        Real value = NumberParser.parseFinite(text, line());
        if (row.lastColumn == variable.index) {
            throw fault("the column " + quote(variable.name) + " has a second coefficient in row " + quote(rowName));
        }
        row.lastColumn = variable.index;
        if (row.type != 'N') {
            draft.addEntry(row.index, variable, value);
        } else if (rowName.equals(objectiveName)) {
            variable.cost = value;
        }
    }

    /** Takes a line of RHS or RANGES. */
    void side(Card card, Section section) throws TextFault {
        if (!isInFirstSet(card, section)) return;
        side(section, card.name(), card.value());
        if (!card.secondName().isEmpty()) side(section, card.secondName(), card.secondValue());
    }

    private void side(Section section, String rowName, String text) throws TextFault {
        MpsRow row = declaredRow(rowName);
        Real value = rowName.equals(objectiveName)
                ? NumberParser.parseFinite(text, line())
                : NumberParser.parse(text, line());
        if ((section == Section.RHS ? row.side : row.range) != null) {
            throw fault("the row " + quote(rowName) + " has a second value in " + section);
        }
        row.line = line();
        if (section == Section.RHS) {
            row.side = row.type == 'N' ? value : value.vettedAsBound(warnings, line());
        } else {
            row.range = value;
            if (row.type == 'N') {
                warnings.add("range", line(), "the range of the N row " + quote(rowName) + " is skipped");
            }
        }
    }

    void bound(Card card) throws TextFault {
        BoundType type = BoundType.of(card.code());
        if (card.code().equalsIgnoreCase("SC") || card.code().equalsIgnoreCase("SI")) {
            throw fault("Farkas does not support semi-continuous variables (" + card.code() + ")");
        }
        if (type == null) {
            throw TextFault.expected(line(), "the bound type UP, LO, FX, FR, MI, PL, BV, LI or UI", card.code());
        }
        if (!isInFirstSet(card, Section.BOUNDS)) return;
        Variable variable = draft.find(card.name());
        if (variable == null) throw TextFault.expected(line(), "a column from COLUMNS and its bound", card.name());
        boolean hasValue = type.needsValue() || !card.value().isEmpty();
        Real value = hasValue
                ? NumberParser.parse(card.value(), line())
                        .vettedAsBound(warnings, line())
                        .asBound()
                : Real.ZERO;
        draft.bound(variable, type.lower(value), type.upper(value), line());
        variable.integer |= type.makesInteger();
    }

    /** A line with no set's name belongs to the set before it, and to the first if there has been none. */
    private boolean isInFirstSet(Card card, Section section) {
        if (!card.owner().isEmpty()) {
            latestSet.put(section, card.owner());
            firstSet.putIfAbsent(section, card.owner());
        }
        String set = latestSet.get(section);
        if (set == null || set.equals(firstSet.get(section))) return true;
        warnings.add(
                section.name(), line(), "only the first " + section + " set is read; " + quote(set) + " is skipped");
        return false;
    }

    LinearProgram build() throws TextFault {
        for (MpsRow row : rows.values()) {
            if (row.type != 'N') row.setSidesIn(draft);
        }
        draft.variables().forEach(this::completeBounds);
        if (objectiveName == null) return draft.build(Real.ZERO);
        MpsRow objective = rows.get(objectiveName);
        if (objective == null || objective.type != 'N') {
            throw new TextFault("OBJNAME names " + quote(objectiveName) + ", which is not an N row");
        }
        draft.builder().setObjectiveName(objectiveName);
        return draft.build(objective.side == null ? Real.ZERO : objective.side.negate());
    }

    private void completeBounds(Variable variable) {
        if (variable.lower != null) return;
        if (variable.upper == null && variable.integer) {
            variable.upper = Real.ONE;
            warnings.add(
                    "marker",
                    variable.line,
                    "the integer variable " + quote(variable.name) + " has no bounds, so it gets [0, 1]");
        } else if (variable.upper != null && variable.upper.value() < 0) {
            variable.lower = Real.MINUS_INFINITY;
            warnings.add(
                    "negative upper bound",
                    variable.line,
                    quote(variable.name)
                            + " has a negative upper bound and no lower bound, so it gets -infinity, not 0");
        }
    }

    private MpsRow declaredRow(String name) throws TextFault {
        MpsRow row = rows.get(name);
        if (row == null) throw TextFault.expected(line(), "a row from ROWS", name);
        return row;
    }

    private long line() {
        return position.getAsLong();
    }

    private TextFault fault(String cause) {
        return new TextFault(line(), cause);
    }
}
