package dev.farkas.linear;

import java.util.ArrayList;
import java.util.List;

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
        SparseMatrix matrix = program.matrix();
        for (Term term : terms) {
            int j = term.variable;
            if (term.curvature * program.sense().sign() * program.costs().signum(j) < 0) {
                throw refusal(program, term, "the objective");
            }
            for (int k = matrix.start(j); k < matrix.end(j); k++) {
                int row = matrix.row(k);
                boolean helpsLower = term.curvature * matrix.values().signum(k) > 0;
                boolean isOwn = row >= term.firstRow && row < term.endRow;
                if (!isOwn && (helpsLower ? program.rowLower() : program.rowUpper()).isFinite(row)) {
                    throw refusal(
                            program, term, "the row '" + program.rowNames().get(row) + "'");
                }
            }
        }
    }

    private static IllegalArgumentException refusal(LinearProgram program, Term term, String where) {
        return new IllegalArgumentException("the model is not convex: " + where + " gains from making '"
                + program.variableNames().get(term.variable) + "' "
                + (term.curvature > 0
                        ? "larger, but a convex term can only be minimised or bounded from above"
                        : "smaller, but a concave term can only be maximised or bounded from below"));
    }
}
