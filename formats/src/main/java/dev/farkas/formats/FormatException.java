package dev.farkas.formats;

import java.io.IOException;
import java.nio.file.Path;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;

/** A file could not be read or written. The message has the file, the line if one is at fault, and the cause. */
public final class FormatException extends IOException {
    private static final long serialVersionUID = 1;

    private final long line;

    /** Creates one for a line, counted from 1, or with 0 for the whole file. */
    public FormatException(Path file, long line, String reason, @Nullable Throwable cause) {
        super(locate(file, line, reason), cause);
        this.line = line;
    }

    /** Returns the line at fault, counted from 1. */
    public OptionalLong line() {
        return line > 0 ? OptionalLong.of(line) : OptionalLong.empty();
    }

    /** The form that compilers use, which editors and terminals turn into a link. */
    static String locate(Path file, long line, String message) {
        return file + (line > 0 ? ":" + line : "") + ": " + message;
    }
}
