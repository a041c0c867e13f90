package dev.farkas.solve;

import dev.farkas.linear.LinearProgram;
import dev.farkas.plugin.Configuration;
import dev.farkas.plugin.Option;
import dev.farkas.plugin.Registry;
import dev.farkas.problem.Attachment;
import dev.farkas.problem.Certificate;
import dev.farkas.problem.Check;
import dev.farkas.problem.Precision;
import dev.farkas.problem.Problem;
import dev.farkas.proof.Axioms;
import dev.farkas.proof.Proof;
import dev.farkas.proof.ProofSink;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.LongConsumer;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** A solver's line to the framework during one solve: its options and budget, and where it records what it did. */
public final class Run {
    private record Checked(Problem<?> problem, Certificate certificate, Check check) {}

    private final Settings.Values settings;
    private final Configuration configuration;
    private final Budget budget;
    private final Listener listener;
    /** The run that this one is a helper of, and that has its fallbacks and statistics. */
    private final @Nullable Run outer;

    private @Nullable Checked lastChecked;
    final List<String> fallbacks = new ArrayList<>();
    final Map<String, Number> statistics = new LinkedHashMap<>();
    final List<Attachment> attachments = new ArrayList<>();

    @Nullable
    Progress lastProgress;

    @Nullable
    Proof proof;

    private Run(Settings settings, Configuration configuration, @Nullable Run outer) {
        this.settings = settings.values;
        this.configuration = configuration;
        this.budget = outer != null
                ? outer.budget
                : new Budget(
                        this.settings.timeLimit,
                        configuration.get(Settings.ITERATION_LIMIT),
                        configuration.get(Settings.WORK_LIMIT),
                        this.settings.cancellation);
        listener = this.settings.listener;
        this.outer = outer;
    }

    private Run(Run outer, String scope, Precision precision) {
        settings = Settings.defaults().withPrecision(precision).values;
        configuration = outer.configuration.within(scope);
        budget = outer.budget;
        listener = settings.listener;
        this.outer = outer;
    }

    private Run(Run whole, Budget share, Listener listener) {
        settings = whole.settings;
        configuration = whole.configuration;
        budget = share;
        this.listener = listener;
        outer = null;
    }

    /**
     * Starts a run of an algorithm that takes some options, besides the common ones. {@link Farkas} does this for a
     * solve; an algorithm that gives no verdict, such as a projection, does it for itself.
     *
     * @throws dev.farkas.plugin.UsageException for an unknown key or value
     */
    public static Run start(String algorithm, List<Option<?>> options, Settings settings) {
        return start(algorithm, options, settings, null);
    }

    static Run start(String algorithm, List<Option<?>> options, Settings settings, @Nullable Run outer) {
        List<Option<?>> accepted = new ArrayList<>(Settings.COMMON_OPTIONS);
        accepted.addAll(options);
        Registry registry = Objects.requireNonNullElseGet(settings.values.registry, Registry::standard);
        return new Run(
                settings,
                new Configuration(algorithm, accepted, settings.values.options, registry, settings.values.seed),
                outer);
    }

    /**
     * Returns a run for an algorithm that works inside this one, such as the simplex method in a search. It has the
     * options that were {@linkplain Option#within declared in a scope}. It shares this run's budget, fallbacks and
     * statistics, and has no starts and no listener.
     */
    public Run inner(String scope, Precision precision) {
        return new Run(this, scope, precision);
    }

    /**
     * Solves another problem as a step of this solve, on its budget. The statistics and fallbacks are added to this
     * run's.
     *
     * @param change makes the step's settings from the options, parts and seed of this run; the algorithm that it
     *     chooses must take all of those options
     */
    public <C extends Certificate> Result<C> solve(Problem<C> problem, UnaryOperator<Settings> change) {
        return Farkas.solve(problem, change.apply(Settings.inheriting(settings)), this);
    }

    /**
     * Returns a run for one of several threads, since a run itself is for one thread only. It has this run's options,
     * starts and time limit, an equal share of the iterations and work that are left, and no listener.
     *
     * @param onWork hears the count of the fork's work, on its thread, every few microseconds
     */
    public Run fork(int shares, LongConsumer onWork) {
        return new Run(this, new Budget(budget, shares, onWork), Settings.defaults().values.listener);
    }

    /** Returns a {@link #fork} that stays on the calling thread, and so keeps the listener. */
    public Run forkHere(int shares, LongConsumer onWork) {
        return new Run(this, new Budget(budget, shares, onWork), listener);
    }

    /** Adds the work, statistics and fallbacks of a {@link #fork} whose thread has ended. */
    public void join(Run fork) {
        budget.absorb(fork.budget);
        fork.fallbacks.forEach(this::fallBack);
        fork.statistics.forEach((name, amount) -> {
            if (amount instanceof Long whole) {
                count(name, whole);
            } else {
                measure(name, amount.doubleValue());
            }
        });
    }

    /** Returns the options, the parts that they choose, and the seed. */
    public Configuration configuration() {
        return configuration;
    }

    /** Returns the counters and limits. */
    public Budget budget() {
        return budget;
    }

    /** Returns how strictly the certificate will be checked. */
    public Precision precision() {
        return settings.precision;
    }

    /**
     * Begins a proof about a program, in place of any earlier one. In an exact solve, {@link Farkas} verifies an
     * integer verdict if the last step proves it.
     */
    public Proof startProof(LinearProgram program) {
        proof = new Proof(Axioms.of(program), proofSink());
        return proof;
    }

    ProofSink proofSink() {
        return settings.proofSink;
    }

    /** Returns the most threads that the solver may use. */
    public int threads() {
        return settings.threads;
    }

    /** Returns the start that the caller gave, if it has this type. */
    public <A extends Attachment> Optional<A> givenStart(Class<A> type) {
        return settings.starts.stream().filter(type::isInstance).map(type::cast).findFirst();
    }

    /** Leaves something in the result, in place of any earlier attachment of its class. */
    public void attach(Attachment attachment) {
        attachments.removeIf(attachment.getClass()::isInstance);
        attachments.add(attachment);
    }

    /**
     * Asks leave to turn to another algorithm, rule or part, or to start again.
     *
     * @return whether that is allowed; if so, the result names it
     */
    public boolean fallBack(String name) {
        if (outer != null) return outer.fallBack(name);
        if (!configuration.get(Settings.FALLBACK)) return false;
        if (!fallbacks.contains(name)) fallbacks.add(name);
        return true;
    }

    /** Adds to a count in the result's statistics. Names are in lower case with underscores. */
    public void count(String name, long amount) {
        outermost().statistics.merge(name, amount, (a, b) -> a.longValue() + b.longValue());
    }

    /** Adds to a measured quantity in the result's statistics, such as a time in seconds. */
    public void measure(String name, double amount) {
        outermost().statistics.merge(name, amount, (a, b) -> a.doubleValue() + b.doubleValue());
    }

    private Run outermost() {
        return outer == null ? this : outer.outermost();
    }

    /** Tells the listener how far the solve is; the arguments are those of {@link Progress}. */
    public void report(String phase, double objective, double infeasibility) {
        lastProgress = new Progress(phase, budget.iterations(), budget.seconds(), objective, infeasibility, null);
        listener.progress(lastProgress);
    }

    /**
     * Tells the listener how far a search is. The result takes its nodes and its bound from the last such report.
     *
     * @param incumbent the objective of the best point known, or NaN
     * @param bound what no point can be better than, in the user's sense; infinite if nothing is known
     */
    public void reportSearch(String phase, long nodes, long openNodes, double incumbent, double bound) {
        Progress.Search search = new Progress.Search(nodes, openNodes, bound);
        lastProgress = new Progress(phase, budget.iterations(), budget.seconds(), incumbent, 0, search);
        listener.progress(lastProgress);
    }

    /** Returns what was last reported. */
    public Optional<Progress> lastProgress() {
        return Optional.ofNullable(lastProgress);
    }

    /** Tells whether anybody reads {@link #trace}. */
    public boolean isTracing() {
        return listener.wantsTrace();
    }

    /** Describes one step to the listener. */
    public void trace(String text) {
        listener.trace(text);
    }

    /**
     * Runs the check that the result will get, so that a solver can try harder when it fails. Returning the certificate
     * that was checked last costs no second check.
     */
    @SuppressWarnings("ReferenceEquality") // both are immutable, so the same objects have the same check
    public <C extends Certificate> Check check(Problem<C> problem, C certificate) {
        if (lastChecked == null || lastChecked.problem != problem || lastChecked.certificate != certificate) {
            lastChecked = new Checked(problem, certificate, problem.check(certificate, settings.precision));
        }
        return lastChecked.check;
    }
}
