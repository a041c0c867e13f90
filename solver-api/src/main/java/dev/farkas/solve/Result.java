package dev.farkas.solve;

import dev.farkas.number.Rational;
import dev.farkas.problem.Attachment;
import dev.farkas.problem.Certificate;
import dev.farkas.problem.Check;
import dev.farkas.problem.Precision;
import dev.farkas.problem.Problem;
import dev.farkas.problem.Status;
import dev.farkas.problem.Verification;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;

/**
 * The immutable outcome of a solve. Only {@link Farkas} makes one, and only a checked certificate gets into it.
 *
 * @param <C> the type of the certificate
 */
public final class Result<C extends Certificate> {
    private final Problem<C> problem;
    private final Precision precision;
    private final Status status;
    private final @Nullable String message;
    private final @Nullable C certificate;
    private final @Nullable Check check;
    private final String algorithm;
    private final Map<String, String> chosenParts;
    private final long iterations;
    private final List<String> fallbacks;
    private final Map<String, Number> statistics;
    private final List<Attachment> attachments;
    private final @Nullable Progress lastProgress;
    private final double seconds;

    Result(
            Problem<C> problem,
            Status status,
            @Nullable String message,
            @Nullable C certificate,
            @Nullable Check check,
            String algorithm,
            Run run) {
        this.problem = problem;
        this.precision = run.precision();
        this.status = status;
        this.message = message;
        this.certificate = certificate;
        this.check = check;
        this.algorithm = algorithm;
        this.chosenParts = run.configuration().chosenParts();
        this.iterations = run.budget().iterations();
        this.fallbacks = List.copyOf(run.fallbacks);
        Map<String, Number> all = new LinkedHashMap<>(run.statistics);
        all.put("work", run.budget().work());
        this.statistics = Collections.unmodifiableMap(all);
        this.attachments = List.copyOf(run.attachments);
        this.lastProgress = run.lastProgress;
        this.seconds = run.budget().seconds();
    }

    /** Returns the problem that was solved. */
    public Problem<C> problem() {
        return problem;
    }

    /** Returns how strictly the answer was to be checked. */
    public Precision precision() {
        return precision;
    }

    /** Returns the verdict, or why there is none. */
    public Status status() {
        return status;
    }

    /** Returns the cause of a status limit or failed. */
    public Optional<String> message() {
        return Optional.ofNullable(message);
    }

    /** Returns how much of the answer was checked. */
    public Verification verified() {
        return check == null ? Verification.NONE : check.verified();
    }

    /** Returns the evidence that the checker accepted: always with a verdict, and at a limit if a point is known. */
    public Optional<C> certificate() {
        return Optional.ofNullable(certificate);
    }

    /** Returns the objective of the optimal or best known point, constant included, as the checker computed it. */
    public OptionalDouble objective() {
        Optional<Rational> value = check == null ? Optional.empty() : check.objective();
        return value.isPresent() ? OptionalDouble.of(value.get().doubleValue()) : OptionalDouble.empty();
    }

    /** Returns the objective as a fraction, if it was verified exactly. */
    public Optional<Rational> exactObjective() {
        return check != null && verified() == Verification.EXACT ? check.objective() : Optional.empty();
    }

    /**
     * Returns what no point can be better than. With a proof of optimality this is the objective. From a search it is
     * the solver's word, and may differ from the objective by the gap that was allowed, or that a limit has left.
     */
    public OptionalDouble bound() {
        if (status != Status.OPTIMAL && status != Status.LIMIT) return OptionalDouble.empty();
        OptionalDouble searched = lastProgress == null ? OptionalDouble.empty() : lastProgress.bound();
        boolean proved = check != null && check.provesVerdict();
        return status == Status.OPTIMAL && (proved || searched.isEmpty()) ? objective() : searched;
    }

    /** Returns the nodes of the search tree, if the algorithm has one. */
    public OptionalLong nodes() {
        return lastProgress == null ? OptionalLong.empty() : lastProgress.nodes();
    }

    /** Returns the name of the algorithm that was asked for. */
    public String algorithm() {
        return algorithm;
    }

    /** Returns the name of each part that ran in place of a default one, by its option's key. */
    public Map<String, String> chosenParts() {
        return chosenParts;
    }

    /** Returns the iterations, those of fallbacks included. */
    public long iterations() {
        return iterations;
    }

    /** Returns what else had to run, in order. */
    public List<String> fallbacks() {
        return fallbacks;
    }

    /** Returns finer counts, as {@link Long}s, and measures such as times, as {@link Double}s. */
    public Map<String, Number> statistics() {
        return statistics;
    }

    /** Returns what the solver left of a type, such as its basis. */
    public <A extends Attachment> Optional<A> attachment(Class<A> type) {
        return attachments.stream().filter(type::isInstance).map(type::cast).findFirst();
    }

    /** Returns the solver's last report, which says how far a stopped solve got. */
    public Optional<Progress> lastProgress() {
        return Optional.ofNullable(lastProgress);
    }

    /** Returns the time from the problem in memory to the checked verdict. */
    public double seconds() {
        return seconds;
    }

    @Override
    public String toString() {
        return status
                + (objective().isPresent() ? " " + objective().getAsDouble() : "")
                + (message == null ? "" : ": " + message)
                + " (verified: " + verified() + ")";
    }
}
