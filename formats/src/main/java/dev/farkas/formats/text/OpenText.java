package dev.farkas.formats.text;

import dev.farkas.formats.kind.ModelText;
import dev.farkas.number.RealVector;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A model file that is being read. */
public final class OpenText implements ModelText {
    private final Path file;
    private final String extension;
    private final Lines lines;
    private final Warnings warnings;
    private boolean ended;

    /** Starts at the next of some lines. */
    public OpenText(Path file, Lines lines, Warnings warnings) {
        this.file = file;
        this.extension = Compression.formatExtension(file);
        this.lines = lines;
        this.warnings = warnings;
    }

    /** Returns the lines, for a reader that names other lines than the current one. */
    public static Lines lines(ModelText text) {
        return ((OpenText) text).lines;
    }

    /** Returns the warnings, for such a reader. */
    public static Warnings warnings(ModelText text) {
        return ((OpenText) text).warnings;
    }

    @Override
    public String extension() {
        return extension;
    }

    @Override
    public @Nullable String nextLine() throws IOException {
        String line = lines.next();
        ended = line == null;
        return line;
    }

    @Override
    public void addNumber(String word, RealVector.Builder numbers) throws TextFault {
        Real number = NumberParser.parseFinite(Limits.token(word, 0, word.length(), line()), line());
        if (number.fraction() == null) {
            numbers.add(number.value());
        } else {
            numbers.add(number.exact());
        }
    }

    @Override
    public void warn(String topic, String message) {
        warnings.add(topic, line(), message);
    }

    @Override
    public IOException fault(String cause) {
        return new TextFault(line(), cause);
    }

    @Override
    public IOException expected(String what, String found) {
        return TextFault.expected(line(), what, found);
    }

    private long line() {
        return ended ? 0 : lines.number();
    }

    /** Returns the lines of the file that has a model's name with another extension, if there is one. */
    public static Optional<List<String>> companion(ModelText text, String extension) throws IOException {
        OpenText open = (OpenText) text;
        String name = String.valueOf(open.file.getFileName());
        int end = name.toLowerCase(Locale.ROOT).lastIndexOf(open.extension);
        Path companion = open.file.resolveSibling((end < 0 ? name : name.substring(0, end)) + extension);
        if (!Files.isRegularFile(companion)) return Optional.empty();
        try (InputStream in = Files.newInputStream(companion)) {
            Lines lines = new Lines(in, open.warnings);
            List<String> content = new ArrayList<>();
            for (String line = lines.next(); line != null; line = lines.next()) {
                if (!line.isBlank()) content.add(line.trim());
            }
            return Optional.of(content);
        }
    }
}
