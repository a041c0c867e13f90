package dev.farkas.linear;

import dev.farkas.number.Rational;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * The variables of a model that stand for a maximum or a minimum. Such a variable is only held on one side of its
 * pieces, so the model means what it says only if nothing gains by pushing it further that way.
 */
final class ConvexTerms {
    /** The curvature is 1 for a maximum and -1 for a minimum. The rows are those that define it. */
    private record Term(int variable, int curvature, int firstRow, int endRow) {}

    private final List<Term> terms = new ArrayList<>();

    void add(int variable, int curvature, int firstRow, int endRow) {
        terms.add(new Term(variable, curvature, firstRow, endRow));
    }

    /** Refuses a program in which a term is used the wrong way, be it in the objective, a row or another term. */
    void vet(LinearProgram program) {
        for (Term term : terms) {
            gainer(program, term.variable, term.curvature, term.firstRow, term.endRow)
                    .ifPresent(where -> {
                        throw refusal(program, term, where);
                    });
        }
    }

    /** Names the objective, or a row outside a range, that gains from moving a variable in a direction, 1 or -1. */
    static Optional<String> gainer(LinearProgram program, int variable, int direction, int firstRow, int endRow) {
        if (direction * program.sense().sign() * program.costs().signum(variable) < 0) {
            return Optional.of("the objective");
        }
        SparseMatrix matrix = program.matrix();
        for (int k = matrix.start(variable); k < matrix.end(variable); k++) {
            int row = matrix.row(k);
            boolean helpsLower = direction * matrix.values().signum(k) > 0;
            boolean isOwn = row >= firstRow && row < endRow;
            if (!isOwn && (helpsLower ? program.rowLower() : program.rowUpper()).isFinite(row)) {
                return Optional.of("the row '" + program.rowNames().get(row) + "'");
            }
        }
        return Optional.empty();
    }

    /**
     * Returns the range of a term's true value. Its variable may go further, but never needs to.
     *
     * @param isSize whether it is an absolute value, and so never negative
     */
    static Extents.Meaning meaning(List<Affine> pieces, int curvature, boolean isSize) {
        return (extents, side) -> {
            Extents.End end = isSize ? Extents.End.at(Rational.ZERO) : extents.of(pieces.get(0), side);
            for (Affine piece : pieces) end = end.further(extents.of(piece, side), curvature, side);
            return end;
        };
    }

    private static IllegalArgumentException refusal(LinearProgram program, Term term, String where) {
        return new IllegalArgumentException("the model is not convex: " + where + " gains from making '"
                + program.variableNames().get(term.variable) + "' "
                + (term.curvature > 0
                        ? "larger, but a convex term can only be minimised or bounded from above"
                        : "smaller, but a concave term can only be maximised or bounded from below"));
    }
}
