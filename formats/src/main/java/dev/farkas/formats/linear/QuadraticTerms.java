package dev.farkas.formats.linear;

import dev.farkas.formats.text.TextFault;
import dev.farkas.linear.LinearProgram;
import dev.farkas.linear.SparseMatrix;
import dev.farkas.nlp.NonlinearProgram;
import dev.farkas.nlp.Term;
import dev.farkas.plugin.UsageException;
import dev.farkas.problem.Problem;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** The quadratic part of an objective, which a reader of MPS or LP collects beside the linear program. */
public final class QuadraticTerms {
    private record Product(int first, int second, double weight) {}

    private final boolean wanted;
    private final List<Product> products = new ArrayList<>();

    /** Starts with no terms. Where they are not wanted, the first is a fault. */
    public QuadraticTerms(boolean wanted) {
        this.wanted = wanted;
    }

    /** Adds a multiple of the product of two variables. */
    public void add(int first, int second, double weight, long line) throws TextFault {
        if (!wanted) throw new TextFault(line, "a linear program cannot have a quadratic objective or quadratic terms");
        if (weight != 0) products.add(new Product(first, second, weight));
    }

    /** Returns the linear program if there are no terms, or else the quadratic one. */
    public Problem<?> addedTo(LinearProgram linear, boolean relax) {
        return products.isEmpty() ? linear : quadratic(linear, relax);
    }

    /** Returns the quadratic program, even if there are no terms. */
    public NonlinearProgram quadratic(LinearProgram linear, boolean relax) {
        if (linear.integerCount() > 0 && !relax) {
            throw new UsageException(
                    "a quadratic program cannot have integer variables; --relax makes them continuous");
        }
        NonlinearProgram.Builder builder = NonlinearProgram.builder();
        List<Term> variables = new ArrayList<>();
        List<List<Term>> rows = Stream.<List<Term>>generate(ArrayList::new)
                .limit(linear.rowCount())
                .toList();
        SparseMatrix matrix = linear.matrix();
        for (int j = 0; j < linear.variableCount(); j++) {
            Term x = builder.variable(linear.variableNames().get(j))
                    .between(linear.lower().get(j), linear.upper().get(j));
            variables.add(x);
            for (int k = matrix.start(j); k < matrix.end(j); k++) {
                rows.get(matrix.row(k)).add(x.times(matrix.values().get(k)));
            }
        }
        for (int i = 0; i < rows.size(); i++) {
            builder.row(linear.rowNames().get(i), Term.sum(rows.get(i)))
                    .between(linear.rowLower().get(i), linear.rowUpper().get(i));
        }
        Term quadratic = Term.sum(
                0,
                products.stream().mapToDouble(Product::weight).toArray(),
                products.stream()
                        .map(product -> variables.get(product.first).times(variables.get(product.second)))
                        .toList());
        Term costs = Term.sum(linear.constant().doubleValue(), linear.costs().toArray(), variables);
        return builder.objective(linear.sense(), costs.plus(quadratic)).build();
    }
}
