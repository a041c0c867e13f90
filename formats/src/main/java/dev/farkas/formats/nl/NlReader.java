package dev.farkas.formats.nl;

import dev.farkas.formats.kind.ModelText;
import dev.farkas.formats.kind.ReadOptions;
import dev.farkas.formats.source.OpenText;
import dev.farkas.formats.text.Real;
import dev.farkas.formats.text.TextFault;
import dev.farkas.linear.Sense;
import dev.farkas.nlp.Term;
import dev.farkas.problem.Problem;
import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads the text form of AMPL's {@code .nl} files, as D. M. Gay's "Writing .nl Files" describes it. */
final class NlReader {
    private final ModelText source;
    private final NlText text;
    private final NlModel model = new NlModel();
    private final Map<Integer, Term> defined = new HashMap<>();
    private int variableCount;
    private int rowCount;
    private int objectiveCount;

    /** The entries of Jacobian and gradients that the header promises, and that have not come yet. */
    private long entriesDue;

    /** Pairs of the end of a block of variables, and of how many integer ones close that block. */
    private int[] integerBlocks = {};

    NlReader(ModelText source) {
        this.source = source;
        text = new NlText(source);
    }

    /** Reads the file. Unless it is to be taken as nonlinear anyway, a linear model becomes a linear program. */
    Problem<?> read(ReadOptions options, boolean asNonlinear) throws IOException {
        try {
            header();
            while (text.advance()) segment(text.takeLetter());
            if (objectiveCount == 0) model.objective.rest = Term.of(0);
            requireWhole();
            options.sense().ifPresent(sense -> model.sense = sense);
            List<String> columns = NlNames.ofVariables(source, variableCount);
            List<String> rows = NlNames.ofRows(source, rowCount, objectiveCount);
            BitSet integers = integers();
            if (!asNonlinear && model.isLinear()) {
                return model.linear(columns, rows, integers, OpenText.warnings(source));
            }
            if (!integers.isEmpty() && !options.relax()) {
                throw new TextFault("a nonlinear program cannot have integer variables; --relax makes them continuous");
            }
            return model.nonlinear(columns, rows);
        } catch (IllegalArgumentException unfit) {
            throw text.fault(String.valueOf(unfit.getMessage()));
        }
    }

    private void header() throws IOException {
        char form = text.next().takeLetter();
        if (form == 'b') {
            throw text.fault("this is the binary form of .nl; have AMPL write text, with 'write gstub;' or"
                    + " 'option nl_comments 1;'");
        }
        if (form != 'g') throw text.fault("expected the letter g that starts an .nl file, not '" + form + "'");
        int[] sizes = text.next().counts(3, 6);
        variableCount = sizes[0];
        rowCount = sizes[1];
        objectiveCount = sizes[2];
        if (sizes[5] > 0) throw text.fault("Farkas does not support logical constraints");
        if (objectiveCount > 1) source.warn("objectives", "of " + objectiveCount + " objectives the first is taken");
        if (text.next().counts(2, 3)[2] > 0) throw text.fault("Farkas does not support complementarity constraints");
        text.next();
        int[] nonlinear = text.next().counts(2, 3);
        if (text.next().counts(2, 2)[1] > 0) throw text.fault("Farkas does not support imported functions");
        int[] discrete = text.next().counts(2, 5);
        integerBlocks = new int[] {
            nonlinear[2],
            discrete[2],
            nonlinear[0],
            discrete[3],
            Math.max(nonlinear[0], nonlinear[1]),
            discrete[4],
            variableCount,
            discrete[0] + discrete[1]
        };
        int[] entries = text.next().counts(2, 2);
        entriesDue = (long) entries[0] + entries[1];
        text.next().next();
    }

    private BitSet integers() throws TextFault {
        BitSet integers = new BitSet();
        for (int k = 0; k < integerBlocks.length; k += 2) {
            int end = integerBlocks[k];
            if (end > variableCount || integerBlocks[k + 1] > end) {
                throw new TextFault("the header counts more nonlinear or integer variables than there are variables");
            }
            integers.set(end - integerBlocks[k + 1], end);
        }
        return integers;
    }

    private void segment(char letter) throws IOException {
        switch (letter) {
            case 'C' -> expression(row());
            case 'O' -> {
                boolean first = text.index(0, objectiveCount) == 0;
                if (first) model.sense = text.index(1, 2) == 1 ? Sense.MAXIMIZE : Sense.MINIMIZE;
                expression(first ? model.objective : new NlModel.Body());
            }
            case 'V' -> {
                int index = text.count(0);
                if (index < variableCount || defined.containsKey(index)) throw text.fault("v" + index + " exists");
                NlModel.Body body = new NlModel.Body();
                List<Term> terms = new ArrayList<>();
                for (int left = text.count(1); left > 0; left--) {
                    Term term = variable(text.next().count(0));
                    if (term == null) throw text.fault("the variable " + text.count(0) + " has not been defined");
                    terms.add(term.times(text.number(1).value()));
                }
                expression(body);
                defined.put(index, terms.isEmpty() ? body.rest() : body.rest().plus(Term.sum(terms)));
            }
            case 'J' -> entries(row());
            case 'G' -> entries(text.index(0, objectiveCount) == 0 ? model.objective : new NlModel.Body());
            case 'b' -> ranges(model.bounds, variableCount);
            case 'r' -> ranges(model.sides, rowCount);
            case 'x' -> {
                for (int left = text.count(0); left > 0; left--) {
                    model.start.put(
                            text.next().index(0, variableCount), text.number(1).value());
                }
            }
            case 'd', 'k' -> skip(text.count(0));
            case 'S' -> {
                if (text.has("sosno") || text.has("sos")) {
                    throw text.fault("Farkas does not support special ordered sets");
                }
                source.warn("suffixes", "suffixes are skipped");
                skip(text.count(1));
            }
            default -> throw text.fault("expected a segment such as C, O, b or r, not '" + letter + "'");
        }
    }

    private NlModel.Body row() throws IOException {
        return model.rows.computeIfAbsent(text.index(0, rowCount), i -> new NlModel.Body());
    }

    private @Nullable Term variable(int index) {
        return index < variableCount ? model.variable(index) : defined.get(index);
    }

    private void expression(NlModel.Body body) throws IOException {
        if (body.rest != null) throw text.fault("this function is given twice");
        body.rest = NlExpression.read(text, this::variable);
    }

    private void entries(NlModel.Body body) throws IOException {
        for (int left = text.count(1); left > 0; left--) {
            if (body.linear.put(text.next().index(0, variableCount), text.number(1)) != null) {
                throw text.fault("this coefficient is given twice");
            }
            entriesDue--;
        }
    }

    private void ranges(List<NlModel.Range> ranges, int count) throws IOException {
        if (!ranges.isEmpty()) throw text.fault("these bounds are given twice");
        while (ranges.size() < count) {
            ranges.add(
                    switch (text.next().index(0, 5)) {
                        case 0 -> new NlModel.Range(text.bound(1), text.bound(2));
                        case 1 -> new NlModel.Range(Real.MINUS_INFINITY, text.bound(1));
                        case 2 -> new NlModel.Range(text.bound(1), Real.INFINITY);
                        case 3 -> new NlModel.Range(Real.MINUS_INFINITY, Real.INFINITY);
                        default -> new NlModel.Range(text.bound(1), text.bound(1));
                    });
        }
    }

    private void skip(int lines) throws IOException {
        for (int k = 0; k < lines; k++) text.next();
    }

    private void requireWhole() throws IOException {
        boolean whole = model.bounds.size() == variableCount
                && model.sides.size() == rowCount
                && model.rows.size() == rowCount
                && model.objective.rest != null
                && model.rows.values().stream().allMatch(row -> row.rest != null);
        if (!whole || entriesDue > 0) {
            throw text.fault("the file has less than its header declares, so it may be cut short");
        }
    }
}
