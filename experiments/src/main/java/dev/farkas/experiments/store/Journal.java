package dev.farkas.experiments.store;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.Closeable;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;

/** A file that one process adds lines to. A line is on the disk once {@link #add} returns. */
public final class Journal implements Closeable {
    private final Path path;
    private final RandomAccessFile file;

    public Journal(Path path) throws IOException {
        this.path = path;
        file = new RandomAccessFile(path.toFile(), "rw");
    }

    /** Adds a row. If that fails, as on a full disk, what was written of it is taken back. */
    public void add(JsonNode row) throws IOException {
        long end = file.length();
        try {
            file.seek(Math.max(end - 1, 0));
            String start = end > 0 && file.read() != '\n' ? "\n" : "";
            file.write((start + Rows.JSON.writeValueAsString(row) + "\n").getBytes(StandardCharsets.US_ASCII));
            file.getFD().sync();
        } catch (IOException failure) {
            try {
                file.setLength(end);
            } catch (IOException alsoFailed) {
                failure.addSuppressed(alsoFailed);
            }
            throw new IOException(path + ": " + failure.getMessage() + "; the same command will resume", failure);
        }
    }

    @Override
    public void close() throws IOException {
        file.close();
    }
}
