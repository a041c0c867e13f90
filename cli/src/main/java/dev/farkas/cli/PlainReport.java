package dev.farkas.cli;

import dev.farkas.formats.kind.Field;
import dev.farkas.number.RealVector;
import dev.farkas.problem.Problem;
import dev.farkas.problem.Status;
import dev.farkas.solve.Result;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** A result for a person: verdict, objective, how it was verified, and then as many non-zeros as fit on a screen. */
final class PlainReport implements Report {
    private static final int MOST_ENTRIES = 20;

    /** One very long name should not push every value off the screen. */
    private static final int WIDEST_COLUMN = 40;

    private final Terminal terminal;
    private boolean first = true;

    PlainReport(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public void result(String file, Problem<?> problem, Result<?> result, Answer answer) {
        if (!first) terminal.print("");
        first = false;
        summary(file, problem, result, answer);
        for (Field field : answer.fields()) print(field, answer.isExact());
    }

    /** Prints the lines above the values. */
    void summary(String file, Problem<?> problem, Result<?> result, Answer answer) {
        terminal.print("Model", file + " (" + problem + ")");
        terminal.print(
                "Status",
                result.status() + result.message().map(cause -> ": " + cause).orElse(""));
        answer.objective().ifPresent(value -> terminal.print("Objective", Wording.number(value, answer.isExact())));
        bound(result);
        terminal.print("Verified", Wording.verification(result.verified()));
        terminal.print(
                "Algorithm",
                result.algorithm() + ", " + Wording.nodes(result.nodes()) + Wording.iterations(result.iterations())
                        + ", " + Wording.seconds(result.seconds()));
        result.chosenParts().forEach((key, name) -> terminal.print("Part", key + "=" + name));
        if (!result.fallbacks().isEmpty()) terminal.print("Fallbacks", String.join(", ", result.fallbacks()));
        if (result.status() == Status.LIMIT && result.nodes().isEmpty()) {
            result.lastProgress()
                    .ifPresent(last -> terminal.print("Last seen", Wording.progress(last) + " (not checked)"));
        }
        for (Field field : answer.fields()) {
            if (field instanceof Field.Text && field.title() != null) terminal.print("Cause", field.title());
        }
    }

    @Override
    public void setback(String file, Setback setback) {
        // A fault in a file comes with the file's name and line already.
        terminal.error(setback.message().startsWith(file + ":") ? setback.message() : file + ": " + setback.message());
    }

    void print(Field field, boolean exact) {
        String title = field.title();
        if (title == null) return;
        if (field instanceof Field.Vector vector) {
            print(title, vector.names(), vector.values(), exact);
        } else if (field instanceof Field.Sequence sequence) {
            print(title, sequence.names(), sequence.values(), exact);
        } else if (field instanceof Field.Labels labels) {
            print(title, labels.labels(), labels.width());
        }
    }

    /** Single labels share a line, and each group has its own. */
    private void print(String title, List<String> labels, int width) {
        int count = labels.size() / width;
        int shown = Math.min(count, MOST_ENTRIES);
        terminal.print("");
        terminal.print(title + " (" + count + ")");
        int step = width == 1 ? shown : width;
        for (int k = 0; k < shown * width; k += step) {
            terminal.print("  " + String.join("  ", labels.subList(k, k + step)));
        }
        if (shown < count) terminal.print("  ... and " + (count - shown) + " more; --json prints them all");
    }

    private void print(String title, List<String> names, RealVector values, boolean exact) {
        int[] nonZeros = IntStream.range(0, values.size())
                .filter(k -> values.signum(k) != 0)
                .toArray();
        int[] shown = Arrays.copyOf(nonZeros, Math.min(nonZeros.length, MOST_ENTRIES));
        int longest = Arrays.stream(shown).map(k -> names.get(k).length()).max().orElse(0);
        terminal.print("");
        terminal.print(title + " (" + nonZeros.length + " of " + values.size() + " non-zero)");
        for (int k : shown) {
            String name = names.get(k);
            String gap = " ".repeat(2 + Math.max(0, Math.min(longest, WIDEST_COLUMN) - name.length()));
            terminal.print("  " + name + gap + Wording.number(values.exact(k), exact));
        }
        if (shown.length < nonZeros.length) {
            terminal.print("  ... and " + (nonZeros.length - shown.length) + " more; --json prints them all");
        }
    }

    /** A bound is shown where it differs from the objective in the digits that a person sees. */
    private void bound(Result<?> result) {
        if (result.bound().isEmpty()) return;
        String bound = Wording.number(result.bound().getAsDouble());
        if (bound.equals(Wording.number(result.objective().orElse(Double.NaN)))) return;
        terminal.print("Bound", bound + result.lastProgress().map(Wording::gap).orElse(""));
    }
}
