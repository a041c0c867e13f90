package dev.farkas.formats.source;

import dev.farkas.formats.kind.ModelText;
import dev.farkas.formats.text.Compression;
import dev.farkas.formats.text.Lines;
import dev.farkas.formats.text.NumberParser;
import dev.farkas.formats.text.TextFault;
import dev.farkas.formats.text.Warnings;
import dev.farkas.number.RealVector;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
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
        NumberParser.parseFinite(word, line()).appendTo(numbers);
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

    /** Returns the file that has a model's name with another extension, in lower or upper case, if there is one. */
    public static Optional<Path> companion(ModelText text, String extension) {
        Path file = ((OpenText) text).file;
        String stem = String.valueOf(file.getFileName()).replaceFirst("(?i)(\\.[^.]*)?(\\.gz|\\.bz2)?$", "");
        return Stream.of(extension, extension.toUpperCase(Locale.ROOT))
                .map(ending -> file.resolveSibling(stem + ending))
                .filter(Files::isRegularFile)
                .findFirst();
    }
}
