package dev.farkas.experiments.plan;

import dev.farkas.formats.text.Lines;
import dev.farkas.formats.text.TextFault;
import dev.farkas.formats.text.Warnings;
import dev.farkas.plugin.UsageException;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** Reads a small text file however it was encoded, as the model readers do. */
public final class TextInput {
    private TextInput() {}

    /** Returns the lines of a file of up to so many characters. A fault is a {@link UsageException}. */
    public static List<String> lines(Path file, int mostCharacters, Consumer<String> listener) {
        Warnings warnings = new Warnings();
        try (Lines lines = Lines.open(file, warnings)) {
            lines.limitTo(mostCharacters);
            List<String> all = new ArrayList<>();
            for (String line = lines.next(); line != null; line = lines.next()) all.add(line.isEmpty() ? "" : line);
            if (all.stream().allMatch(String::isBlank)) throw new TextFault("the file is empty");
            warnings.all().forEach(warning -> listener.accept(file + ": " + warning.message()));
            return all;
        } catch (IOException unreadable) {
            throw refusal(file, unreadable);
        }
    }

    /** Returns the exception that gives a failure with its file and line. */
    public static UsageException refusal(Path file, IOException failure) {
        String line = failure instanceof TextFault fault && fault.line() > 0 ? ":" + fault.line() : "";
        String cause = failure instanceof NoSuchFileException
                ? "there is no such file"
                : failure instanceof AccessDeniedException ? "permission is denied" : failure.getMessage();
        return new UsageException(file + line + ": " + cause);
    }
}
