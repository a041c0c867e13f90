package dev.farkas.cli;

import dev.farkas.game.MatrixGame;
import dev.farkas.game.Strategies;
import dev.farkas.linear.LinearCertificate;
import dev.farkas.linear.LinearCertificate.CrossedBounds;
import dev.farkas.linear.LinearCertificate.Feasible;
import dev.farkas.linear.LinearCertificate.Infeasible;
import dev.farkas.linear.LinearCertificate.Optimal;
import dev.farkas.linear.LinearCertificate.Unbounded;
import dev.farkas.linear.LinearProgram;
import dev.farkas.number.Rational;
import dev.farkas.number.RealVector;
import dev.farkas.problem.Certificate;
import dev.farkas.problem.Precision;
import dev.farkas.problem.Problem;
import dev.farkas.solve.Result;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The numbers of a result by name. It knows the kinds of problem, so that the reports need not. */
final class Answer {
    /**
     * A number for each variable, or for each row.
     *
     * @param field its name in JSON
     * @param title its heading for a person, or null if only JSON has it
     */
    record Listing(String field, @Nullable String title, List<String> names, RealVector values) {}

    /** A variable or row whose bounds cross. */
    record Crossing(String kind, String name) {}

    private final boolean exact;
    private final List<Listing> listings = new ArrayList<>();
    private @Nullable Rational objective;
    private @Nullable Crossing crossing;

    private Answer(boolean exact) {
        this.exact = exact;
    }

    static <C extends Certificate> Answer of(Problem<C> problem, Result<C> result, Precision precision) {
        Answer answer = new Answer(precision == Precision.EXACT);
        C certificate = result.certificate().orElse(null);
        if (certificate == null) return answer;
        if (result.objective().isPresent()) {
            // A result has no exact objective for a point without a verdict, but the checker does.
            answer.objective = answer.exact
                    ? result.exactObjective()
                            .or(() -> problem.check(certificate, precision).objective())
                            .orElse(null)
                    : Rational.ofDecimal(result.objective().getAsDouble());
        }
        if (problem instanceof LinearProgram program && certificate instanceof LinearCertificate linear) {
            answer.list(program, linear);
        } else if (problem instanceof MatrixGame game && certificate instanceof Strategies mixes) {
            answer.listings.add(new Listing("row_strategy", "The row player's strategy", game.rowNames(), mixes.row()));
            answer.listings.add(
                    new Listing("column_strategy", "The column player's strategy", game.columnNames(), mixes.column()));
        }
        return answer;
    }

    private void list(LinearProgram program, LinearCertificate certificate) {
        List<String> variables = program.variableNames();
        List<String> rows = program.rowNames();
        if (certificate instanceof Optimal optimal) {
            listings.add(new Listing("values", "Values", variables, optimal.point()));
            listings.add(new Listing("duals", null, rows, optimal.duals()));
            listings.add(new Listing("reduced_costs", null, variables, reducedCosts(program, optimal.duals())));
        } else if (certificate instanceof Feasible feasible) {
            listings.add(new Listing("values", "The best feasible point so far", variables, feasible.point()));
        } else if (certificate instanceof Unbounded unbounded) {
            listings.add(new Listing("values", "A feasible point", variables, unbounded.point()));
            listings.add(new Listing("ray", "A direction in which it improves for ever", variables, unbounded.ray()));
        } else if (certificate instanceof Infeasible infeasible) {
            listings.add(new Listing(
                    "farkas", "Multiples of rows that add up to a contradiction", rows, infeasible.multipliers()));
        } else if (certificate instanceof CrossedBounds crossed) {
            crossing = crossed.isRow()
                    ? new Crossing("row", rows.get(crossed.index()))
                    : new Crossing("variable", variables.get(crossed.index()));
        }
    }

    /** The program works in fractions only if all the duals are fractions. */
    private RealVector reducedCosts(LinearProgram program, RealVector duals) {
        if (!exact) return program.reducedCosts(duals);
        RealVector.Builder fractions = RealVector.builder();
        for (int i = 0; i < duals.size(); i++) fractions.add(duals.exact(i));
        return program.reducedCosts(fractions.build());
    }

    /** Tells whether numbers are to be shown as fractions. */
    boolean isExact() {
        return exact;
    }

    Optional<Rational> objective() {
        return Optional.ofNullable(objective);
    }

    List<Listing> listings() {
        return listings;
    }

    Optional<Crossing> crossing() {
        return Optional.ofNullable(crossing);
    }
}
