package dev.farkas.experiments.stress;

import dev.farkas.experiments.stress.StressFailure.Kind;
import dev.farkas.linear.KnownOptimum;
import dev.farkas.linear.LinearProgram;
import dev.farkas.plugin.UsageException;
import dev.farkas.solve.Result;
import dev.farkas.solve.Settings;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** Solves one case after another, and enters the outcome of each in a report. */
final class Examiner {
    private final Settings given;

    /** The limit on iterations that is added to the settings, unless they have their own. */
    private final Map<String, String> addedLimit;

    private final Suite suite;
    private final Watchdog watchdog;
    private final StressReport report;
    private final Map<String, Boolean> switchExists = new HashMap<>();

    Examiner(Settings settings, long iterations, Suite suite, Watchdog watchdog, StressReport report) {
        String key = Settings.ITERATION_LIMIT.key();
        addedLimit = settings.optionKeys().contains(key) ? Map.of() : Map.of(key, Long.toString(iterations));
        given = addedLimit.isEmpty() ? settings : settings.with(Settings.ITERATION_LIMIT, iterations);
        this.suite = suite;
        this.watchdog = watchdog;
        this.report = report;
    }

    /** Throws {@link UsageException} if the algorithm refuses the case. */
    void examine(Case hard) {
        LinearProgram program = hard.program().build();
        Optional<ExactAnswer> answer = ExactAnswer.of(program);
        if (!passes(hard, List.of(), answer)) return;
        List<String> shields = hard.shields().stream()
                .filter(key -> switchExists.computeIfAbsent(key, absent -> takesSwitch(program, key)))
                .toList();
        if (!shields.isEmpty() && !passes(hard, shields, answer)) return;
        if (answer.isPresent()) {
            report.passed++;
        } else {
            report.uncompared++;
        }
    }

    /** Asks the algorithm itself, on a program that it has just taken, since it need not be in any registry. */
    private boolean takesSwitch(LinearProgram program, String key) {
        try {
            symptom(program, given.with(key, "off").with(Settings.ITERATION_LIMIT, 0L), Optional::empty, unused -> {});
            return true;
        } catch (UsageException unknown) {
            return false;
        }
    }

    private boolean passes(Case hard, List<String> switchedOff, Optional<ExactAnswer> answer) {
        Settings settings = given.withSeed(hard.seed());
        for (String key : switchedOff) settings = settings.with(key, "off");
        Optional<Symptom> symptom = symptom(hard.program().build(), settings, () -> answer, report::countWork);
        if (symptom.isPresent()) report.failures.add(shrink(hard, switchedOff, settings, symptom.get()));
        return symptom.isEmpty();
    }

    private StressFailure shrink(Case hard, List<String> switchedOff, Settings settings, Symptom first) {
        LinearProgram small = Shrinker.shrink(
                        hard.program(),
                        candidate ->
                                recurrence(first, candidate.build(), settings).isPresent())
                .build();
        Symptom symptom = recurrence(first, small, settings).orElse(first);
        Map<String, String> options = new LinkedHashMap<>();
        switchedOff.forEach(key -> options.put(key, "off"));
        if (symptom.kind() == Kind.LIMIT || symptom.kind() == Kind.WRONG_BOUND) options.putAll(addedLimit);
        return new StressFailure(hard, Collections.unmodifiableMap(options), symptom, small);
    }

    /** Returns what goes wrong on a program, if that resembles what went wrong before. */
    private Optional<Symptom> recurrence(Symptom before, LinearProgram program, Settings settings) {
        if (watchdog.hasTimedOut() || (suite == Suite.INTEGER && !Enumeration.takes(program))) return Optional.empty();
        try {
            return symptom(program, settings, () -> ExactAnswer.of(program), unused -> {})
                    .filter(before::resembles);
        } catch (UsageException | CancellationException refusedOrCancelled) {
            return Optional.empty();
        }
    }

    private Optional<Symptom> symptom(
            LinearProgram program,
            Settings settings,
            Supplier<Optional<ExactAnswer>> answer,
            Consumer<Result<?>> observer) {
        Optional<ExactAnswer> enumerated = suite == Suite.INTEGER ? answer.get() : Optional.empty();
        Settings watched = enumerated
                .flatMap(ExactAnswer::point)
                .map(point -> settings.withStart(new KnownOptimum(point)))
                .orElse(settings);
        try {
            Result<?> result = watchdog.solve(program, watched);
            observer.accept(result);
            if (enumerated.isEmpty()) return Symptom.of(result, answer);
            boolean wideGap = given.optionKeys().stream().anyMatch(key -> key.endsWith("gap"));
            return Symptom.ofSearch(result, enumerated.get(), program.sense(), wideGap);
        } catch (Watchdog.NoResult none) {
            return Optional.of(none.symptom());
        }
    }
}
