package dev.farkas.solve;

import dev.farkas.plugin.Option;
import dev.farkas.plugin.OptionValues;
import dev.farkas.plugin.Registry;
import dev.farkas.plugin.UsageException;
import dev.farkas.problem.Attachment;
import dev.farkas.problem.Precision;
import dev.farkas.proof.ProofSink;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Everything about a solve but the problem. Immutable: each {@code with} method returns a copy. */
public final class Settings {
    /** Whether a solve may turn to another algorithm, rule or part, or start again. */
    public static final Option<Boolean> FALLBACK =
            Option.flag("fallback", true, "let a solve turn to another algorithm or part, or start again");

    /** The most iterations that a solve may make. */
    public static final Option<Long> ITERATION_LIMIT =
            Option.integer("iteration-limit", Long.MAX_VALUE, 0, "stop after this many iterations");

    /** The most {@linkplain Budget counted work} that a solve may do. */
    public static final Option<Long> WORK_LIMIT = Option.integer(
            "work-limit", Long.MAX_VALUE, 0, "stop after this much counted work; unlike a time limit, it repeats");

    /** The options that every algorithm takes. */
    public static final List<Option<?>> COMMON_OPTIONS = List.of(FALLBACK, ITERATION_LIMIT, WORK_LIMIT);

    /** Changed only between being copied and being published through a final field. */
    static final class Values {
        @Nullable
        String algorithm;

        @Nullable
        Supplier<? extends Solver<?, ?>> solver;

        @Nullable
        Registry registry;

        @Nullable
        Duration timeLimit;

        List<Attachment> starts = List.of();

        OptionValues options = OptionValues.NONE;
        Precision precision = Precision.TOLERANCE;
        Cancellation cancellation = new Cancellation();
        Listener listener = new Listener() {};
        ProofSink proofSink = ProofSink.NONE;
        long seed;
        int threads = 1;
    }

    final Values values;

    private Settings(Values values) {
        this.values = values;
    }

    /** Returns the problem's default algorithm with its default options, no limits, one thread and seed 0. */
    public static Settings defaults() {
        return new Settings(new Values());
    }

    /** Returns the defaults, but with the options, parts, seed and threads of a run. */
    static Settings inheriting(Values outer) {
        Values values = new Values();
        values.options = outer.options;
        values.registry = outer.registry;
        values.seed = outer.seed;
        values.threads = outer.threads;
        return new Settings(values);
    }

    /** Chooses a registered algorithm by name. */
    public Settings withAlgorithm(String name) {
        return copy(next -> {
            next.algorithm = name;
            next.solver = null;
        });
    }

    /** Chooses an algorithm by its constructor; it need not be registered. */
    public Settings withAlgorithm(Supplier<? extends Solver<?, ?>> solver) {
        return copy(next -> next.solver = solver);
    }

    /** Sets an option to a typed value. */
    public <T> Settings with(Option<T> option, T value) {
        return copy(next -> next.options = next.options.with(option, value));
    }

    /** Sets an option as {@code --set key=text} does. It is vetted when the solve starts. */
    public Settings with(String key, String text) {
        return copy(next -> next.options = next.options.with(key, text));
    }

    /** Chooses the parts that names refer to, in place of {@link Registry#standard}. */
    public Settings withRegistry(Registry registry) {
        return copy(next -> next.registry = registry);
    }

    /** Asks for an answer that is exact, or one within tolerances. */
    public Settings withPrecision(Precision precision) {
        return copy(next -> next.precision = precision);
    }

    /** Limits the wall-clock time of each solve. */
    public Settings withTimeLimit(Duration limit) {
        if (limit.isNegative()) throw new UsageException("the time limit cannot be negative");
        return copy(next -> next.timeLimit = limit);
    }

    /** Lets another thread stop the solve. */
    public Settings withCancellation(Cancellation cancellation) {
        return copy(next -> next.cancellation = cancellation);
    }

    /** Reports progress and steps to a listener. */
    public Settings withListener(Listener listener) {
        return copy(next -> next.listener = listener);
    }

    /** Sends the proof of an exact solve of a linear or integer program to a sink. It is checked with or without. */
    public Settings withProofSink(ProofSink sink) {
        return copy(next -> next.proofSink = sink);
    }

    /** Hands the solver something to start from, such as a basis, in place of any earlier start of that class. */
    public Settings withStart(Attachment start) {
        Stream<Attachment> others = values.starts.stream().filter(other -> other.getClass() != start.getClass());
        List<Attachment> starts = Stream.concat(others, Stream.of(start)).toList();
        return copy(next -> next.starts = starts);
    }

    /** Sets the seed of all random choices. The same problem, settings and seed give the same run. */
    public Settings withSeed(long seed) {
        return copy(next -> next.seed = seed);
    }

    /** Sets the most threads that a solver may use. */
    public Settings withThreads(int threads) {
        if (threads < 1) throw new UsageException("the number of threads must be at least 1");
        return copy(next -> next.threads = threads);
    }

    /** Returns how strictly answers are checked. */
    public Precision precision() {
        return values.precision;
    }

    /** Returns the limit on the wall-clock time of each solve, if there is one. */
    public Optional<Duration> timeLimit() {
        return Optional.ofNullable(values.timeLimit);
    }

    /** Returns the switch that stops the solves. */
    public Cancellation cancellation() {
        return values.cancellation;
    }

    /** Returns the parts that names refer to. */
    public Registry registry() {
        return values.registry == null ? Registry.standard() : values.registry;
    }

    /** Returns the keys of the options that were set. */
    public Set<String> optionKeys() {
        return values.options.keys();
    }

    /** Starts the clock on a budget with this time limit and cancellation, for work that is not itself a solve. */
    public Budget newBudget() {
        return new Budget(values.timeLimit, Long.MAX_VALUE, Long.MAX_VALUE, values.cancellation);
    }

    private Settings copy(Consumer<Values> change) {
        Values next = new Values();
        next.algorithm = values.algorithm;
        next.solver = values.solver;
        next.registry = values.registry;
        next.timeLimit = values.timeLimit;
        next.starts = values.starts;
        next.options = values.options;
        next.precision = values.precision;
        next.cancellation = values.cancellation;
        next.listener = values.listener;
        next.proofSink = values.proofSink;
        next.seed = values.seed;
        next.threads = values.threads;
        change.accept(next);
        return new Settings(next);
    }
}
