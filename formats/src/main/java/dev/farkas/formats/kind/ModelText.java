package dev.farkas.formats.kind;

import dev.farkas.number.RealVector;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/**
 * The lines of a model file, however it was compressed, encoded and ended. Any character up to the space is white
 * space, and no other is.
 */
public interface ModelText {
    /** Returns the ending of the file's name, in lower case with its dot and without that of a compression. */
    String extension();

    /** Returns the next line, or null after the last. */
    @Nullable
    String nextLine() throws IOException;

    /** Appends the number that a word of the current line spells, without rounding it. */
    void addNumber(String word, RealVector.Builder numbers) throws IOException;

    /** Notes a doubt about the current line. The user sees the first of each topic, and a count. */
    void warn(String topic, String message);

    /** Returns the exception for a fault in the current line or, after the last, in the file as a whole. */
    IOException fault(String cause);

    /** Returns the exception that sets what was expected against the offending text. */
    IOException expected(String what, String found);
}
