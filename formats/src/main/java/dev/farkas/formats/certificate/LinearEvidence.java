package dev.farkas.formats.certificate;

import dev.farkas.formats.certificate.Evidence.NamedVector;
import dev.farkas.linear.LinearCertificate;
import dev.farkas.linear.LinearCertificate.CrossedBounds;
import dev.farkas.linear.LinearCertificate.Feasible;
import dev.farkas.linear.LinearCertificate.Infeasible;
import dev.farkas.linear.LinearCertificate.Optimal;
import dev.farkas.linear.LinearCertificate.Unbounded;
import dev.farkas.linear.LinearProgram;
import dev.farkas.number.RealVector;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Turns the certificates of linear programs into {@link Evidence} and back. */
public final class LinearEvidence {
    public static final String KIND = "linear";
    private static final String VALUES = "values";
    private static final String DUALS = "duals";
    private static final String RAY = "ray";
    private static final String FARKAS = "farkas";
    private static final String CROSSED_BOUNDS = "crossed_bounds";

    /** A row and a variable may share a name, so this says which is meant. */
    private static final String CROSSED_IN = "crossed_in";

    private LinearEvidence() {}

    /** Puts names on a certificate's entries. */
    public static Evidence of(LinearProgram program, LinearCertificate certificate) {
        List<String> variables = program.variableNames();
        List<String> rows = program.rowNames();
        Map<String, NamedVector> vectors = new HashMap<>();
        Map<String, String> texts = new HashMap<>();
        if (certificate instanceof Optimal optimal) {
            vectors.put(VALUES, named(variables, optimal.point()));
            vectors.put(DUALS, named(rows, optimal.duals()));
        } else if (certificate instanceof Unbounded unbounded) {
            vectors.put(VALUES, named(variables, unbounded.point()));
            vectors.put(RAY, named(variables, unbounded.ray()));
        } else if (certificate instanceof Feasible feasible) {
            vectors.put(VALUES, named(variables, feasible.point()));
        } else if (certificate instanceof Infeasible infeasible) {
            vectors.put(FARKAS, named(rows, infeasible.multipliers()));
        } else {
            CrossedBounds crossed = (CrossedBounds) certificate;
            texts.put(CROSSED_BOUNDS, (crossed.isRow() ? rows : variables).get(crossed.index()));
            texts.put(CROSSED_IN, crossed.isRow() ? "row" : "variable");
        }
        return new Evidence(KIND, program.digest(), certificate.claim(), vectors, texts);
    }

    private static NamedVector named(List<String> names, RealVector values) {
        if (names.size() != values.size()) throw new IllegalArgumentException("the certificate is for another program");
        return new NamedVector(names, values);
    }

    /** Returns the certificate, unchecked, that evidence offers for a program. */
    public static LinearCertificate certificate(Evidence evidence, LinearProgram program) throws Mismatch {
        evidence.requireFor(KIND, program.digest());
        List<String> variables = program.variableNames();
        List<String> rows = program.rowNames();
        return switch (evidence.claim()) {
            case OPTIMAL -> new Optimal(evidence.vector(VALUES, variables), evidence.vector(DUALS, rows));
            case UNBOUNDED -> new Unbounded(evidence.vector(VALUES, variables), evidence.vector(RAY, variables));
            case LIMIT -> new Feasible(evidence.vector(VALUES, variables));
            case INFEASIBLE -> {
                String crossed = evidence.texts().get(CROSSED_BOUNDS);
                if (crossed == null) yield new Infeasible(evidence.vector(FARKAS, rows));
                boolean isRow = "row".equalsIgnoreCase(evidence.texts().get(CROSSED_IN));
                yield new CrossedBounds(isRow, (isRow ? rows : variables).indexOf(crossed));
            }
            default -> throw new Mismatch("no certificate proves the status " + evidence.claim());
        };
    }
}
