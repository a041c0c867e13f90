package dev.farkas.experiments.outside;

import dev.farkas.plugin.UsageException;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The words in braces that an outside solver's arguments may have. */
public final class Placeholders {
    private static final Pattern ANY = Pattern.compile("\\{([a-z-]+)}");
    private static final List<String> NAMES = List.of("mps", "lp", "solution", "time-limit", "seed");

    private Placeholders() {}

    /** Refuses a command that has an unknown placeholder, or lacks one that it cannot do without. */
    public static void vet(List<String> arguments) {
        for (String name : used(arguments)) {
            if (NAMES.contains(name)) continue;
            throw new UsageException("unknown placeholder {" + name + "}; the choices are " + String.join(", ", NAMES));
        }
        Set<String> used = used(arguments.subList(Math.min(1, arguments.size()), arguments.size()));
        if (!used.contains("solution") || !(used.contains("mps") || used.contains("lp"))) {
            throw new UsageException(
                    "a command is a list of a program and its arguments, with {mps} or {lp}, and {solution}");
        }
    }

    static Set<String> used(List<String> arguments) {
        return arguments.stream()
                .flatMap(argument -> ANY.matcher(argument).results())
                .map(match -> match.group(1))
                .collect(Collectors.toCollection(TreeSet::new));
    }

    static List<String> fill(List<String> arguments, Map<String, String> values) {
        return arguments.stream()
                .map(argument -> ANY.matcher(argument)
                        .replaceAll(
                                match -> Matcher.quoteReplacement(values.getOrDefault(match.group(1), match.group()))))
                .toList();
    }
}
