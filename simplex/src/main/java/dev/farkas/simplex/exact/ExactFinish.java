package dev.farkas.simplex.exact;

import dev.farkas.linear.LinearCertificate;
import dev.farkas.linear.LinearProgram;
import dev.farkas.number.Rational;
import dev.farkas.problem.Precision;
import dev.farkas.simplex.Basis.Status;
import dev.farkas.simplex.engine.Method;
import dev.farkas.simplex.engine.Simplex;
import dev.farkas.simplex.engine.Tolerances;
import dev.farkas.simplex.engine.Verdict;
import dev.farkas.simplex.engine.Witness;
import dev.farkas.solve.Run;
import dev.farkas.solve.SolveException;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Proves in rationals what a solve in doubles has found. Mostly its basis is right, and two exact solves show that. If
 * not, the basis is repaired by iterative refinement, and as a last resort by exact pivots.
 */
public final class ExactFinish {
    private static final int MOST_REFINEMENTS = 12;

    private final LinearProgram program;
    private final Run run;
    private final ExactLp lp;
    private final ExactCertificates certificates;
    private ExactBasis basis;

    /** Starts from a basis with one basic variable for each row. */
    public ExactFinish(LinearProgram program, Status[] status, Run run) {
        this.program = program;
        this.run = run;
        lp = new ExactLp(program);
        certificates = new ExactCertificates(lp, program.sense().sign(), run.budget());
        basis = ExactBasis.of(lp, status, run.budget());
    }

    /** Returns the basis that the proof ended at. */
    public Status[] basis() {
        return basis.statuses();
    }

    /**
     * Returns an exact certificate.
     *
     * @param found the verdict in doubles
     * @param evidence what defines its proof, if it is infeasible or unbounded
     * @param engines gives an engine on the whole program, for refinement to change at will
     */
    public LinearCertificate prove(
            Verdict found, @Nullable Witness evidence, Method method, Supplier<Simplex> engines) {
        Verdict verdict = found;
        Witness witness = evidence;
        for (int round = 0; ; round++) {
            LinearCertificate proof = verdict == Verdict.INFEASIBLE && witness != null ? farkasProof(witness) : null;
            if (proof != null) return proof;
            Fractions point = basis.point();
            boolean feasible = basis.firstInfeasible(point) < 0;
            proof = feasible && verdict == Verdict.UNBOUNDED && witness != null ? rayProof(witness, point) : null;
            if (proof != null) return proof;
            Fractions reduced = basis.reducedCosts(lp.costs);
            if (feasible && basis.firstImproving(reduced) < 0) return certificates.optimal(basis, point, reduced);
            if (round == MOST_REFINEMENTS || !run.fallBack("iterative refinement")) break;

            run.count("refinement_rounds", 1);
            Simplex engine = engines.get();
            Magnifier.load(engine, lp, basis, point, reduced);
            long before = run.budget().iterations();
            Method suited = feasible ? Method.PRIMAL : basis.firstImproving(reduced) < 0 ? Method.DUAL : method;
            verdict = engine.solve(suited, Tolerances.TIGHT, 1000 + 2L * lp.variableCount);
            witness = engine.witness();
            if (verdict == Verdict.STUCK || (run.budget().iterations() == before && round > 1)) break;
            basis = ExactBasis.of(lp, engine.basis(), run.budget());
        }
        if (!run.fallBack("exact pivots")) {
            throw new SolveException(
                    "the basis found in doubles is not exactly right, and fallback=off forbids its repair");
        }
        ExactPivots pivots = new ExactPivots(lp, basis, certificates, run);
        LinearCertificate proof = pivots.solve();
        basis = pivots.basis();
        return proof;
    }

    private @Nullable LinearCertificate farkasProof(Witness witness) {
        Fractions costs = given(witness);
        return ifValid(certificates.infeasible(
                costs, ExactBasis.of(lp, witness.basis, run.budget()).reducedCosts(costs)));
    }

    private @Nullable LinearCertificate rayProof(Witness witness, Fractions point) {
        return ifValid(certificates.unbounded(
                basis, point, ExactBasis.of(lp, witness.basis, run.budget()).completed(given(witness))));
    }

    /** The given numbers are small multiples of powers of two, which must not be taken for decimals. */
    private static Fractions given(Witness witness) {
        return Fractions.of(Arrays.stream(witness.given)
                .mapToObj(value -> Rational.of(new BigDecimal(value)))
                .toArray(Rational[]::new));
    }

    private @Nullable LinearCertificate ifValid(LinearCertificate certificate) {
        boolean valid = run.precision() == Precision.EXACT
                ? run.check(program, certificate).passed()
                : program.check(certificate, Precision.EXACT).passed();
        return valid ? certificate : null;
    }
}
