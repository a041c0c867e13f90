package dev.farkas.experiments.plan;

import dev.farkas.formats.text.Lines;
import dev.farkas.formats.text.Warnings;
import dev.farkas.plugin.UsageException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Reads a small text file however it was encoded, as the model readers do. */
public final class TextInput {
    private static final int MOST_CHARACTERS = 10_000_000;

    private TextInput() {}

    /** Returns the lines. A fault is a {@link UsageException} with the file's name. */
    public static List<String> lines(Path file) {
        try (InputStream in = Files.newInputStream(file)) {
            Lines lines = new Lines(in, new Warnings());
            List<String> all = new ArrayList<>();
            long characters = 0;
            for (String line = lines.next(); line != null; line = lines.next()) {
                characters += line.length() + 1;
                if (characters > MOST_CHARACTERS) {
                    throw new UsageException(file + ": it is past the limit of " + MOST_CHARACTERS + " characters");
                }
                all.add(line);
            }
            return all;
        } catch (NoSuchFileException missing) {
            throw new UsageException(file + ": there is no such file");
        } catch (IOException unreadable) {
            throw new UsageException(file + ": " + unreadable.getMessage());
        }
    }
}
