package dev.farkas.experiments.files;

import dev.farkas.formats.CertificateFile;
import dev.farkas.formats.ModelFiles;
import dev.farkas.formats.ProofFile;
import dev.farkas.linear.LinearProgram;
import dev.farkas.nlp.NonlinearProgram;
import dev.farkas.number.Rational;
import dev.farkas.problem.Check;
import dev.farkas.problem.Precision;
import dev.farkas.problem.Problem;
import dev.farkas.problem.Status;
import dev.farkas.problem.Verification;
import dev.farkas.solve.Farkas;
import dev.farkas.solve.Result;
import dev.farkas.solve.Settings;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import java.util.function.Consumer;

/** Puts altered certificates and models to the checkers. Whatever is accepted in full must be true. */
final class Forgeries {
    private static final Consumer<String> UNHEARD = warning -> {};

    private final Path certificate;
    private final CertificateFile genuine;
    private final Problem<?> problem;
    private final Optional<Rational> optimum;

    Forgeries(Path certificate) throws IOException {
        this.certificate = certificate;
        genuine = CertificateFile.read(certificate, UNHEARD);
        problem = ModelFiles.read(model(), genuine.options(), UNHEARD);
        optimum = genuine.check(problem, Precision.TOLERANCE).objective();
    }

    Path model() {
        return genuine.model().orElseThrow();
    }

    /** An altered certificate may prove only what the genuine one does. Local verdicts can differ, and are let be. */
    void tryCertificate(Path altered) throws IOException {
        CertificateFile forged = CertificateFile.read(altered, UNHEARD);
        for (Precision precision : Precision.values()) {
            Check check = forged.check(problem, precision);
            if (!check.passed()) continue;
            boolean hasPoint = check.objective().isPresent();
            require(!hasPoint || genuine.claim() != Status.INFEASIBLE, "a point of an infeasible problem");
            if (check.verified() == Verification.SOLUTION || !isGlobal(forged) || !isGlobal(genuine)) continue;
            require(forged.claim() == genuine.claim(), "the verdict " + forged.claim());
            double error = hasPoint
                    ? check.objective().get().subtract(optimum.orElseThrow()).doubleValue()
                    : 0;
            require(Math.abs(error) < 1e-3, "an optimum that is off by " + error);
        }
    }

    /** The genuine certificate gets the digest of an altered model. If it passes exactly, a solver must agree. */
    void tryModel(Path altered) throws IOException {
        Problem<?> other = ModelFiles.read(altered, genuine.options(), UNHEARD);
        String digest = Specimen.digest(other);
        if (digest.equals(Specimen.digest(problem))) return;
        String text = Files.readString(certificate).replace(Specimen.digest(problem), digest);
        CertificateFile forged = CertificateFile.read(Fuzzing.save(altered.resolveSibling("c"), text), UNHEARD);
        Check check = forged.check(other, other instanceof NonlinearProgram ? Precision.TOLERANCE : Precision.EXACT);
        if (check.verified() != Verification.EXACT) return;
        Result<?> truth = Farkas.solve(
                other, Settings.defaults().withPrecision(Precision.EXACT).withTimeLimit(Duration.ofSeconds(2)));
        if (truth.verified() != Verification.EXACT) return;
        require(
                truth.status() == forged.claim()
                        && (check.objective().isEmpty()
                                || truth.exactObjective().equals(check.objective())),
                forged.claim() + " " + check.objective() + ", where a solver finds " + truth);
    }

    /** Checks an altered proof about a model whose optimum is given, or which is infeasible. */
    static void tryProof(Path altered, LinearProgram model, Optional<Rational> optimum) throws IOException {
        ProofFile proof = ProofFile.check(altered, model, UNHEARD);
        if (proof.fault().isPresent()) {
            ProofFile.check(altered, null, UNHEARD);
        } else if (optimum.isEmpty()) {
            require(proof.upper().isEmpty(), "a solution of an infeasible program");
        } else {
            require(!proof.provesInfeasible(), "the verdict infeasible");
            require(proof.lower().orElse(optimum.get()).compareTo(optimum.get()) <= 0, "too high a lower bound");
            require(proof.upper().orElse(optimum.get()).compareTo(optimum.get()) >= 0, "too low an upper bound");
        }
    }

    private static boolean isGlobal(CertificateFile file) {
        return file.claim() == Status.OPTIMAL || file.claim() == Status.INFEASIBLE || file.claim() == Status.UNBOUNDED;
    }

    private static void require(boolean holds, String forgery) {
        if (!holds) throw new AssertionError("a checker accepted " + forgery);
    }
}
