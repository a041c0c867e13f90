package dev.farkas.experiments.plan;

import dev.farkas.number.Rational;
import dev.farkas.plugin.UsageException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Known answers, by file: each is {@code infeasible}, {@code unbounded} or the optimal objective. */
public final class Answers {
    private final Map<Path, String> byFile = new HashMap<>();

    /** Reads lines of a file's name, relative to the list, and its answer. They are parted by a tab, or by spaces. */
    public void read(Path list) {
        List<String> lines = TextInput.lines(list);
        if (lines.stream().allMatch(String::isBlank)) throw new UsageException(list + " is empty");
        for (int k = 0; k < lines.size(); k++) {
            String line = lines.get(k).strip();
            if (line.isEmpty() || line.startsWith("#")) continue;
            String[] fields = line.split(line.contains("\t") ? " *\t\\s*" : "\\s+", -1);
            try {
                if (fields.length < 2) {
                    throw new UsageException("expected a file and its answer, but found '" + line + "'");
                }
                put(list.resolveSibling(unquoted(fields[0])), unquoted(fields[1]));
            } catch (UsageException | InvalidPathException fault) {
                throw new UsageException(list + ":" + (k + 1) + ": " + fault.getMessage());
            }
        }
    }

    /** A spreadsheet may put quotes round every field. */
    private static String unquoted(String field) {
        return field.matches("\".*\"") ? field.substring(1, field.length() - 1).replace("\"\"", "\"") : field;
    }

    public void put(Path file, String answer) {
        String word = answer.toLowerCase(Locale.ROOT);
        try {
            boolean verdict = word.equals("infeasible") || word.equals("unbounded");
            if (!verdict && !Double.isFinite(Rational.parse(word).doubleValue())) throw new NumberFormatException();
        } catch (NumberFormatException notANumber) {
            throw new UsageException("an answer is a number, infeasible or unbounded, not '" + answer + "'");
        }
        byFile.put(file.toAbsolutePath().normalize(), word);
    }

    public @Nullable String of(Source source) {
        return source.stored() == null
                ? null
                : byFile.get(Path.of(source.stored().path()).normalize());
    }

    public boolean isEmpty() {
        return byFile.isEmpty();
    }
}
