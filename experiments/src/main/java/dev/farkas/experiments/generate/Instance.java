package dev.farkas.experiments.generate;

import dev.farkas.linear.LinearCertificate;
import dev.farkas.linear.LinearProgram;
import dev.farkas.number.Rational;
import dev.farkas.problem.Problem;
import dev.farkas.problem.Status;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A generated problem, with as much of its answer as follows from the way that it was made. */
public final class Instance {
    private final Problem<?> problem;
    private final Supplier<LinearProgram> program;
    private final @Nullable LinearCertificate certificate;
    private final @Nullable Rational objective;

    Instance(LinearProgram program, @Nullable LinearCertificate certificate, @Nullable Rational objective) {
        this.problem = program;
        this.program = () -> program;
        this.certificate = certificate;
        this.objective = objective;
    }

    /** Creates one of another kind of problem, which has an optimum that only a solve can tell. */
    Instance(Problem<?> problem, Supplier<LinearProgram> program) {
        this.problem = problem;
        this.program = program;
        this.certificate = null;
        this.objective = null;
    }

    /** Returns an instance that is feasible and bounded, with an optimum that only a solve can tell. */
    static Instance withUnknownOptimum(LinearProgram program) {
        return new Instance(program, null, null);
    }

    /** Returns the problem. */
    public Problem<?> problem() {
        return problem;
    }

    /** Returns the problem as a linear or integer program. */
    public LinearProgram program() {
        return program.get();
    }

    /** Returns the right verdict: optimal, infeasible or unbounded. */
    public Status status() {
        return certificate == null ? Status.OPTIMAL : certificate.claim();
    }

    /** Returns the optimal objective, if there is one and it is known. */
    public Optional<Rational> objective() {
        return Optional.ofNullable(objective);
    }

    /** Returns a proof of the verdict that passes the exact check, if one is known. */
    public Optional<LinearCertificate> certificate() {
        return Optional.ofNullable(certificate);
    }
}
