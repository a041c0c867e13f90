package dev.farkas.solve;

import dev.farkas.linear.LinearCertificate;
import dev.farkas.linear.LinearProgram;
import dev.farkas.linear.SparseMatrix;
import dev.farkas.number.Rational;
import dev.farkas.number.RealVector;
import dev.farkas.problem.Check;
import dev.farkas.problem.Status;
import dev.farkas.problem.Verification;
import dev.farkas.proof.Axioms;
import dev.farkas.proof.Fact;
import dev.farkas.proof.LinearForm;
import dev.farkas.proof.Proof;
import dev.farkas.proof.ProofException;
import dev.farkas.proof.ProofSink;
import dev.farkas.proof.Relation;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Decides whether the proof of an exact solve settles its verdict, and tells the caller's sink if it does. */
final class ProofJudge {
    private ProofJudge() {}

    /**
     * Returns the check of a certificate that has passed, with the proof taken into account.
     *
     * @throws ProofException if the solver gave a proof that falls short
     */
    static Check judge(LinearProgram program, LinearCertificate certificate, Check check, Run run) {
        Proof proof = run.proof;
        boolean isWord = certificate instanceof LinearCertificate.IntegerOptimal
                || certificate instanceof LinearCertificate.IntegerInfeasible;
        if (!isWord) {
            boolean provable = certificate.claim() == Status.OPTIMAL || certificate.claim() == Status.INFEASIBLE;
            proof = provable && run.proofSink() != ProofSink.NONE ? inOneStep(program, certificate, run) : null;
        }
        if (proof == null) return check;
        Axioms axioms = Axioms.of(program);
        Axioms used = proof.axioms();
        int n = program.variableCount();
        if (!used.constraints().equals(axioms.constraints())
                || used.variableNames().size() != n
                || IntStream.range(0, n).anyMatch(j -> used.isInteger(j) != axioms.isInteger(j))) {
            throw new ProofException("it is about another program");
        }
        LinearForm optimum = optimumOf(certificate);
        proof.requireProved(optimum == null ? Relation.ABSURD : bound(axioms, optimum));
        run.count("proof_steps", proof.steps());
        run.proofSink().finish(axioms, optimum);
        return Check.accepted(Verification.EXACT, check.objective().orElse(null));
    }

    private static @Nullable LinearForm optimumOf(LinearCertificate certificate) {
        if (certificate instanceof LinearCertificate.IntegerOptimal best) return LinearForm.of(best.point());
        return certificate instanceof LinearCertificate.Optimal best ? LinearForm.of(best.point()) : null;
    }

    private static Relation bound(Axioms axioms, LinearForm optimum) {
        return new Relation(
                axioms.objective(), axioms.sense().sign(), axioms.objective().dot(optimum));
    }

    /** Duals, Farkas multipliers and crossed bounds are each one combination of the axioms. */
    private static Proof inOneStep(LinearProgram program, LinearCertificate certificate, Run run) {
        Proof proof = run.startProof(program);
        int[] starts = Axioms.starts(program);
        int n = program.variableCount();
        List<Fact> premises = new ArrayList<>();
        List<Rational> multipliers = new ArrayList<>();
        if (certificate instanceof LinearCertificate.CrossedBounds crossed) {
            int first = starts[crossed.index() + (crossed.isRow() ? n : 0)];
            premises.addAll(List.of(proof.axiom(first), proof.axiom(first + 1)));
            proof.combine(Relation.ABSURD, premises, List.of(Rational.ONE, Rational.ONE.negate()));
            return proof;
        }
        LinearForm optimum = optimumOf(certificate);
        Relation claim = optimum == null ? Relation.ABSURD : bound(proof.axioms(), optimum);
        RealVector weights = certificate instanceof LinearCertificate.Optimal best
                ? best.duals()
                : ((LinearCertificate.Infeasible) certificate).multipliers();
        SparseMatrix matrix = program.matrix();
        for (int k = 0; k + 1 < starts.length; k++) {
            Rational weight = k < n ? claim.terms().at(k) : weights.exact(k - n);
            for (int e = k < n ? matrix.start(k) : 0; k < n && e < matrix.end(k); e++) {
                weight = weight.subtract(
                        weights.exact(matrix.row(e)).multiply(matrix.values().exact(e)));
            }
            if (weight.isZero()) continue;
            premises.add(proof.axiom(weight.signum() == claim.sense() ? starts[k] : starts[k + 1] - 1));
            multipliers.add(weight);
        }
        proof.combine(claim, premises, multipliers);
        return proof;
    }
}
