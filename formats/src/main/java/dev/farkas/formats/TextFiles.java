package dev.farkas.formats;

import dev.farkas.formats.text.Lines;
import dev.farkas.formats.text.SafeOutput;
import dev.farkas.formats.text.TextFault;
import dev.farkas.formats.text.Warnings;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.function.Consumer;

/** Connects a reader or writer to a file, and puts the file's name on all that it has to say. */
final class TextFiles {
    interface Reading<T> {
        T read(Lines lines, Warnings warnings) throws IOException;
    }

    interface Writing {
        void write(Writer out, Warnings warnings) throws IOException;
    }

    private TextFiles() {}

    static <T> T read(Path file, Consumer<String> listener, Reading<T> reading) throws FormatException {
        Warnings warnings = new Warnings();
        T content;
        try (Lines lines = Lines.open(file, warnings)) {
            if (lines.peek() == null) throw new TextFault("the file is empty");
            content = reading.read(lines, warnings);
        } catch (IOException failure) {
            throw explain(file, failure, "there is no such file");
        }
        report(file, warnings, listener);
        return content;
    }

    static void write(Path file, Consumer<String> listener, Writing writing) throws FormatException {
        Warnings warnings = new Warnings();
        try {
            SafeOutput.write(file, out -> writing.write(out, warnings));
        } catch (IOException failure) {
            throw explain(file, failure, "its folder does not exist");
        }
        report(file, warnings, listener);
    }

    private static void report(Path file, Warnings warnings, Consumer<String> listener) {
        for (Warnings.Warning warning : warnings.all()) {
            String others = warning.others() > 0 ? " (and " + warning.others() + " more like it)" : "";
            listener.accept(FormatException.locate(file, warning.line(), warning.message() + others));
        }
    }

    static FormatException explain(Path file, IOException failure, String ifMissing) {
        String reason;
        if (failure instanceof NoSuchFileException) {
            reason = ifMissing;
        } else if (failure instanceof AccessDeniedException) {
            reason = "permission is denied";
        } else {
            reason = String.valueOf(
                    failure instanceof FileSystemException system ? system.getReason() : failure.getMessage());
        }
        return new FormatException(file, failure instanceof TextFault fault ? fault.line() : 0, reason, failure);
    }
}
