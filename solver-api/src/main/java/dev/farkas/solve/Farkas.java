package dev.farkas.solve;

import dev.farkas.linear.LinearCertificate;
import dev.farkas.linear.LinearProgram;
import dev.farkas.plugin.PartException;
import dev.farkas.plugin.Registry;
import dev.farkas.plugin.UsageException;
import dev.farkas.problem.Certificate;
import dev.farkas.problem.Check;
import dev.farkas.problem.Precision;
import dev.farkas.problem.Problem;
import dev.farkas.problem.Status;
import dev.farkas.proof.ProofException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Runs a solver and checks its certificate. This is the only source of a {@link Result}. */
public final class Farkas {
    private Farkas() {}

    /** Solves a problem with the default settings. */
    public static <C extends Certificate> Result<C> solve(Problem<C> problem) {
        return solve(problem, Settings.defaults());
    }

    /**
     * Solves a problem on the calling thread. Any number of solves can run side by side.
     *
     * @throws UsageException if the algorithm or an option is unknown, or cannot take this problem
     * @throws PartException if a chosen part cannot even be created and asked for its options
     */
    public static <C extends Certificate> Result<C> solve(Problem<C> problem, Settings settings) {
        return solve(problem, settings, null);
    }

    /** Solves a problem, perhaps as a step of another run. */
    static <C extends Certificate> Result<C> solve(Problem<C> problem, Settings settings, @Nullable Run outer) {
        Solver<Problem<C>, C> solver = choose(problem, settings.values, settings.registry());
        String name = solver.name();
        Run run = start(solver, settings, outer);
        try {
            solver.configure(run.configuration());
            C certificate = Objects.requireNonNull(solver.solve(problem, run), "it returned no certificate");
            return judge(problem, certificate, name, run);
        } catch (UsageException | OutOfMemoryError passed) {
            throw passed;
        } catch (LimitException limit) {
            return new Result<>(problem, Status.LIMIT, limit.getMessage(), null, null, name, run);
        } catch (SolveException | PartException failure) {
            return new Result<>(problem, Status.FAILED, failure.getMessage(), null, null, name, run);
        } catch (ProofException flaw) {
            String message = "the check rejected the proof of " + name + ": " + flaw.getMessage();
            return new Result<>(problem, Status.FAILED, message, null, null, name, run);
        } catch (UncheckedIOException unstored) {
            return new Result<>(problem, Status.FAILED, unstored.getMessage(), null, null, name, run);
        } catch (Exception | Error crash) {
            StackTraceElement[] stack = crash.getStackTrace();
            String message = name + " threw " + crash + (stack.length > 0 ? " at " + stack[0] : "");
            return new Result<>(problem, Status.FAILED, message, null, null, name, run);
        }
    }

    /**
     * Returns a new instance of the algorithm that a solve would run, to ask it what it takes.
     *
     * @throws UsageException if the algorithm is unknown, or is for another kind of problem
     */
    public static Solver<?, ?> solverFor(Problem<?> problem, Settings settings) {
        return choose(problem, settings.values, settings.registry());
    }

    /**
     * Makes the checks that a solve starts with, and no more.
     *
     * @throws UsageException if the algorithm or an option is unknown, or is not for this kind of problem
     */
    public static void vet(Problem<?> problem, Settings settings) {
        start(solverFor(problem, settings), settings, null);
    }

    private static Run start(Solver<?, ?> solver, Settings settings, @Nullable Run outer) {
        for (String key : settings.values.options.keys()) {
            solver.whyNot(key).ifPresent(reason -> {
                throw new UsageException(solver.name() + " cannot take '" + key + "': " + reason);
            });
        }
        return Run.start(solver.name(), solver.options(), settings, outer);
    }

    private static <C extends Certificate> Result<C> judge(Problem<C> problem, C certificate, String name, Run run) {
        Check check = run.check(problem, certificate);
        Status claim = certificate.claim();
        if (!check.passed()) {
            String message = name + " claimed " + claim + ", but the check rejected it: " + check;
            return new Result<>(problem, Status.FAILED, message, null, null, name, run);
        }
        if (run.precision() == Precision.EXACT && problem instanceof LinearProgram program) {
            check = ProofJudge.judge(program, (LinearCertificate) certificate, check, run);
        }
        String message =
                claim == Status.LIMIT ? run.budget().stopCause().orElse(name + " stopped without a verdict") : null;
        return new Result<>(problem, claim, message, certificate, check, name, run);
    }

    @SuppressWarnings("unchecked") // a solver whose problem type fits also has that type's certificates
    private static <C extends Certificate> Solver<Problem<C>, C> choose(
            Problem<C> problem, Settings.Values settings, Registry registry) {
        String name = Objects.requireNonNullElse(settings.algorithm, problem.defaultAlgorithm());
        Solver<?, ?> solver = settings.solver != null ? settings.solver.get() : named(name, problem, registry);
        if (!solver.problemType().isInstance(problem)) {
            throw new UsageException(
                    solver.name() + " takes " + one(solver.problemType()) + ", not " + one(problem.getClass()));
        }
        return (Solver<Problem<C>, C>) solver;
    }

    private static String one(Class<?> type) {
        return (type.getSimpleName().matches("[AEIOU].*") ? "an " : "a ") + type.getSimpleName();
    }

    /** Returns the solver of a name that takes a problem or, for the message, any of that name. */
    private static Solver<?, ?> named(String name, Problem<?> problem, Registry registry) {
        var suited =
                registry.find(Solver.class, name, solver -> solver.problemType().isInstance(problem));
        if (suited.isPresent()) return suited.get().get();
        List<String> choices = new ArrayList<>();
        for (Solver<?, ?> solver : registry.parts(Solver.class)) {
            if (solver.name().equals(name)) return solver;
            if (solver.problemType().isInstance(problem)) choices.add(solver.name());
        }
        if (name.equals(problem.defaultAlgorithm())) {
            throw new UsageException(
                    "the module with this problem's algorithm, " + name + ", is not on the class path");
        }
        throw new UsageException("unknown algorithm '" + name + "'; the choices are " + String.join(", ", choices));
    }
}
