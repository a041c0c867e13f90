package dev.farkas.experiments.plan;

import static dev.farkas.formats.text.Excerpt.quote;

import dev.farkas.formats.text.Limits;
import dev.farkas.formats.text.TextFault;
import dev.farkas.number.Rational;
import dev.farkas.plugin.UsageException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.jspecify.annotations.Nullable;

/** Known answers, by file: each is {@code infeasible}, {@code unbounded} or the optimal objective. */
public final class Answers {
    private static final int MOST_CHARACTERS = 10_000_000;
    private static final Pattern MEANT_AS_ANSWER = Pattern.compile("(?i)[-+]?[.\\d].*|infeasible|unbounded");
    private static final Pattern BEFORE_ANSWER =
            Pattern.compile("(?i)[ ,](?:[-+]?[.\\d][-+.\\de/]*+|infeasible|unbounded)(?![^ ,])");

    private final Map<Path, String> byFile = new HashMap<>();

    /**
     * Reads lines of a file's name, relative to the list, and its answer. Further fields are remarks. Titles and a
     * header are known by coming first, having no answer, and naming no file.
     */
    public void read(Path list) {
        Iterator<String> lines =
                TextInput.read(list, MOST_CHARACTERS, warning -> {}).lines().iterator();
        boolean begun = false;
        for (int number = 1; lines.hasNext(); number++) {
            try {
                List<String> fields = fields(lines.next().strip());
                if (fields.isEmpty()) continue;
                Path file = list.resolveSibling(fields.get(0));
                boolean answered = fields.size() > 1
                        && MEANT_AS_ANSWER.matcher(fields.get(1)).matches();
                if (!begun && !answered && !Files.isRegularFile(file)) continue;
                if (fields.size() < 2) {
                    throw new UsageException("expected a file and its answer, but found " + quote(fields.get(0)));
                }
                put(file, fields.get(1));
                begun = true;
            } catch (UsageException | InvalidPathException fault) {
                throw new UsageException(list + ":" + number + ": " + fault.getMessage());
            }
        }
        if (!begun) throw new UsageException(list + ": no line has a file and its answer");
    }

    /** Returns the first fields of a line that are not empty, with a decimal point in the answer. */
    private static List<String> fields(String line) {
        if (line.isEmpty() || line.startsWith("#") || line.startsWith("\"#")) return List.of();
        char separator = separatorOf(line);
        CSVFormat format = CSVFormat.DEFAULT
                .builder()
                .setDelimiter(separator)
                .setTrim(true)
                .get();
        List<String> fields;
        try (CSVParser parser = CSVParser.parse(line.replaceAll(", ++", ","), format)) {
            fields = parser.stream()
                    .flatMap(CSVRecord::stream)
                    .filter(field -> !field.isEmpty())
                    .limit(3)
                    .toList();
        } catch (IOException | UncheckedIOException malformed) {
            throw new UsageException("a quoted field is not closed, or has text after its quote");
        }
        if (fields.size() < 2) return fields;
        String answer = fields.get(1);
        boolean split = (separator == ' ' || separator == ',')
                && fields.size() == 3
                && (answer + separator + fields.get(2)).matches("[-+]?\\d++(,\\d.*| \\d{3}([.,].*)?)");
        if (split || answer.matches(separator == ';' ? "[-+]?[1-9]\\d{0,2}\\.\\d{3}" : "[-+]?[1-9]\\d{0,2},\\d{3}")) {
            throw new UsageException(quote(split ? answer + separator + fields.get(2) : answer)
                    + " could have a decimal mark or a thousands mark; write it with a decimal point, after a tab");
        }
        return List.of(fields.get(0), answer.indexOf('.') < 0 ? answer.replace(',', '.') : answer);
    }

    /** A comma or a space may also be in a name or a remark, so the one that comes before the answer counts. */
    private static char separatorOf(String line) {
        String bare = line.replaceAll("\"[^\"]*+\"", "_").replaceAll(", ++", ",");
        if (bare.indexOf('\t') >= 0) return '\t';
        if (bare.indexOf(';') >= 0) return ';';
        Matcher answer = BEFORE_ANSWER.matcher(bare);
        if (answer.find()) return answer.group().charAt(0);
        return bare.indexOf(',') >= 0 ? ',' : ' ';
    }

    public void put(Path file, String answer) {
        String word = answer.toLowerCase(Locale.ROOT);
        try {
            boolean verdict = word.equals("infeasible") || word.equals("unbounded");
            if (!verdict
                    && !Double.isFinite(Rational.parse(Limits.token(word, 0)).doubleValue())) {
                throw new NumberFormatException();
            }
        } catch (TextFault tooLong) {
            throw new UsageException(String.valueOf(tooLong.getMessage()));
        } catch (NumberFormatException notANumber) {
            throw new UsageException("an answer is a number, infeasible or unbounded, not " + quote(answer));
        }
        String earlier = byFile.put(file.toAbsolutePath().normalize(), word);
        if (earlier != null && !earlier.equals(word)) {
            throw new UsageException(file.getFileName() + " already has the answer " + quote(earlier));
        }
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
