package dev.farkas.formats.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.concurrent.ThreadLocalRandom;

/** Writes UTF-8 beside its target and then moves it into place, so that a failure leaves the old file whole. */
public final class SafeOutput {
    /** What goes into a file. */
    public interface Content {
        /** Writes all of it. */
        void writeTo(Writer out) throws IOException;
    }

    private SafeOutput() {}

    /** Writes a file, compressed if its name says so. A symbolic link keeps pointing at the new content. */
    public static void write(Path file, Content content) throws IOException {
        boolean exists = Files.exists(file);
        if (exists && !Files.isRegularFile(file)) throw new TextFault("this is a folder or a device, not a file");
        Path target = exists ? file.toRealPath() : file.toAbsolutePath();
        // Files.createTempFile would make the result readable by its owner alone.
        Path temporary = target.resolveSibling(
                ".farkas-" + Long.toHexString(ThreadLocalRandom.current().nextLong()) + ".tmp");
        try {
            try (OutputStream bytes = Files.newOutputStream(temporary, StandardOpenOption.CREATE_NEW);
                    Writer out = new BufferedWriter(new OutputStreamWriter(Compression.pack(bytes, file), UTF_8))) {
                if (exists && Files.getFileAttributeView(target, PosixFileAttributeView.class) != null) {
                    Files.setPosixFilePermissions(temporary, Files.getPosixFilePermissions(target));
                }
                content.writeTo(out);
            }
            Files.move(temporary, target, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(temporary);
        }
    }
}
