package dev.farkas.experiments.plan;

import dev.farkas.formats.FormatException;
import dev.farkas.formats.text.Lines;
import dev.farkas.formats.text.TextFault;
import dev.farkas.formats.text.Warnings;
import dev.farkas.plugin.UsageException;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads a small text file however it was encoded, as the model readers do. */
public final class TextInput {
    private TextInput() {}

    /**
     * Returns the text of a file of up to so many characters, with a line feed after each line. A fault is a
     * {@link UsageException}.
     */
    public static String read(Path file, int mostCharacters, Consumer<String> listener) {
        Warnings warnings = new Warnings();
        try (Lines lines = Lines.open(file, warnings)) {
            lines.limitTo(mostCharacters);
            StringBuilder all = new StringBuilder();
            for (String line = lines.next(); line != null; line = lines.next()) {
                all.append(line).append('\n');
            }
            if (all.chars().allMatch(Character::isWhitespace)) throw new TextFault("the file is empty");
            warnings.all().forEach(warning -> listener.accept(file + ": " + warning.message()));
            return all.toString();
        } catch (IOException unreadable) {
            throw refusal(file, unreadable);
        }
    }

    /** Returns a refusal as the fault of a file. It keeps the line, if its message starts with one of that file. */
    public static FormatException asFaultOf(Path file, UsageException refusal) {
        String message = String.valueOf(refusal.getMessage());
        Matcher place = Pattern.compile(Pattern.quote(file + ":") + "(?:(\\d{1,18}):)? ")
                .matcher(message);
        if (!place.lookingAt()) return new FormatException(file, 0, message, refusal);
        long line = place.group(1) == null ? 0 : Long.parseLong(place.group(1));
        return new FormatException(file, line, message.substring(place.end()), refusal);
    }

    /** Returns the exception that gives a failure with its file and line. */
    private static UsageException refusal(Path file, IOException failure) {
        String line = failure instanceof TextFault fault && fault.line() > 0 ? ":" + fault.line() : "";
        String cause = failure instanceof NoSuchFileException
                ? "there is no such file"
                : failure instanceof AccessDeniedException ? "permission is denied" : failure.getMessage();
        return new UsageException(file + line + ": " + cause);
    }
}
