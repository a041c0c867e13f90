package dev.farkas.experiments.outside;

import dev.farkas.plugin.UsageException;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * The command of a solver that Farkas knows.
 *
 * @param before the arguments before the user's own
 * @param after those after them
 * @param solution the name of its {@link SolutionForm}
 */
public record Template(List<String> before, List<String> after, String solution) {
    private static final Map<String, Template> ALL = new TreeMap<>(Map.of(
            "glpsol",
            new Template(
                    List.of("glpsol", "--freemps", "{mps}", "--tmlim", "{time-limit}"),
                    List.of("--write", "{solution}"),
                    "glpk"),
            "cbc",
            new Template(
                    List.of("cbc", "{mps}", "-timeMode", "elapsed", "-seconds", "{time-limit}"),
                    List.of("-solve", "-solution", "{solution}", "-saveSolution", "{solution}.bin"),
                    "cbc")));

    public static Template named(String name) {
        Template template = ALL.get(name);
        if (template != null) return template;
        throw new UsageException("unknown template '" + name + "'; the choices are " + String.join(", ", ALL.keySet()));
    }

    public List<String> arguments(List<String> more) {
        return Stream.of(before, more, after).flatMap(List::stream).toList();
    }
}
