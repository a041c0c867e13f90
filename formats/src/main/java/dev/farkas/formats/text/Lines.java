package dev.farkas.formats.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.Closeable;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * The lines of a file as people really save it. This is the one place that knows of compression, encodings and line
 * ends: in what it returns, any character up to the space is white space, and no other is.
 *
 * <p>UTF-8 and Windows-1252 are told apart line by line, so the input is read once and may be a pipe.
 */
public final class Lines implements Closeable {
    /**
     * A byte-order mark, DOS's end of file, and what web pages leave in pasted text: all are unseen, and mean nothing.
     */
    private static final String IGNORED = "\ufeff\u001a\u200b\u2060\u00ad";

    private final Reader source;
    private final boolean decoded;
    private final Warnings warnings;
    private final char[] buffer = new char[1 << 14];
    private int position;
    private int filled;
    private final int bytesPerCharacter;
    private final @Nullable Path packedFile;
    private final long leastLength;
    private long mostLength = Limits.TEXT_LENGTH;
    private long total;
    private boolean unended;
    private long number;
    private boolean afterReturn;
    private @Nullable String held;

    @SuppressWarnings("ReferenceEquality") // the same stream comes back if there is nothing to unpack
    private Lines(BufferedInputStream raw, @Nullable Path file, Warnings warnings) throws IOException {
        BufferedInputStream in = Compression.unpack(raw);
        Charset charset = wideCharset(Compression.peek(in, 4));
        this.decoded = charset != null;
        this.source = new InputStreamReader(in, charset == null ? ISO_8859_1 : charset);
        this.warnings = warnings;
        bytesPerCharacter = charset == null ? 1 : charset.name().contains("32") ? 4 : 2;
        packedFile = in == raw ? null : file;
        leastLength = in != raw || file == null ? 0 : Files.size(file) / bytesPerCharacter;
        vetLength(leastLength);
    }

    /** Opens a file or a pipe. */
    public static Lines open(Path file, Warnings warnings) throws IOException {
        if (Files.isDirectory(file)) throw new TextFault("this is a folder, not a file");
        boolean regular = Files.isRegularFile(file);
        // On Java 17 a channel's stream seeks to learn what is available, which a pipe refuses.
        InputStream in =
                regular || !Files.exists(file) ? Files.newInputStream(file) : new FileInputStream(file.toFile());
        try {
            return new Lines(new BufferedInputStream(in, 1 << 16), regular ? file : null, warnings);
        } catch (IOException failure) {
            in.close();
            throw failure;
        }
    }

    /**
     * Lowers the limit on the text's length, for a reader that holds all of it. A longer file is refused before any of
     * it is held, so a compressed one is unpacked once only to be measured.
     */
    public void limitTo(long characters) throws IOException {
        mostLength = characters;
        vetLength(Math.max(leastLength, total));
        if (packedFile == null) return;
        try (InputStream packed = Files.newInputStream(packedFile);
                InputStream in = Compression.unpack(new BufferedInputStream(packed))) {
            byte[] scratch = new byte[1 << 16];
            long bytes = 0;
            for (int read = 0; read >= 0; read = in.read(scratch)) {
                bytes += read;
                vetLength(bytes / bytesPerCharacter);
            }
        }
    }

    private void vetLength(long length) throws TextFault {
        if (length > mostLength) throw new TextFault("the text is past the limit of " + mostLength + " characters");
    }

    /** Warns if the file stops in the line that was read last. A format with no closing word has no other sign. */
    public void warnIfUnended() {
        if (unended) warnings.once(number, "the last line has no line end, so it may be cut short");
    }

    @Override
    public void close() throws IOException {
        source.close();
    }

    /** Every format starts with an ASCII character, so its zero bytes give a wide encoding away without a mark. */
    private static @Nullable Charset wideCharset(String start) {
        if (start.length() < 4 || start.equals("\0\0\0\0")) return null;
        if (start.startsWith("\0\0")) return Charset.forName("UTF-32BE");
        if (start.endsWith("\0\0")) return Charset.forName("UTF-32LE");
        if (start.startsWith("\u00fe\u00ff") || start.charAt(0) == 0) return UTF_16BE;
        return start.startsWith("\u00ff\u00fe") || start.charAt(1) == 0 ? UTF_16LE : null;
    }

    /** Returns the number of the line that was read last, from 1. */
    public long number() {
        return number;
    }

    /** Returns the first line to come that is not blank, and leaves it to be read; null if there is none. */
    public @Nullable String peek() throws IOException {
        String line = next();
        while (line != null && line.trim().isEmpty()) line = next();
        held = line;
        return line;
    }

    /** Returns the next line without its ending, or null after the last. */
    public @Nullable String next() throws IOException {
        if (held != null) {
            String line = held;
            held = null;
            return line;
        }
        StringBuilder earlier = null;
        boolean plain = true;
        while (position < filled || fill()) {
            if (afterReturn && buffer[position] == '\n') position++;
            afterReturn = false;
            int start = position;
            int end = start;
            for (; end < filled; end++) {
                char character = buffer[end];
                if (character >= ' ' && character <= '~') continue;
                if (character == '\n' || character == '\r') break;
                plain &= character == '\t';
            }
            position = end;
            if (earlier != null && earlier.length() + end - start > Limits.LINE_LENGTH) {
                throw new TextFault(number + 1, "the line is past the limit of " + Limits.LINE_LENGTH + " characters");
            }
            if (end < filled) {
                afterReturn = buffer[position++] == '\r';
                String last = new String(buffer, start, end - start);
                return finish(earlier == null ? last : earlier.append(last).toString(), plain);
            }
            if (earlier == null) earlier = new StringBuilder();
            earlier.append(buffer, start, end - start);
        }
        if (earlier == null || earlier.isEmpty()) return null;
        unended = true;
        return finish(earlier.toString(), plain);
    }

    private boolean fill() throws IOException {
        position = 0;
        filled = Math.max(source.read(buffer), 0);
        total += filled;
        vetLength(total);
        return filled > 0;
    }

    private String finish(String line, boolean plain) throws TextFault {
        number++;
        return plain ? line : cleaned(decoded ? line : decode(line.getBytes(ISO_8859_1)));
    }

    private String decode(byte[] bytes) {
        try {
            return UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
        } catch (CharacterCodingException notUtf8) {
            warnings.once(number, "the text is not UTF-8, and is read as Windows-1252");
            return new String(bytes, Charset.forName("windows-1252"));
        }
    }

    private String cleaned(String line) throws TextFault {
        StringBuilder clean = new StringBuilder(line.length());
        for (int i = 0; i < line.length(); i++) {
            char character = line.charAt(i);
            if (IGNORED.indexOf(character) >= 0) continue;
            if (character < ' ' && !Character.isWhitespace(character)) {
                throw TextFault.expected(number, "text", "" + character);
            }
            clean.append(Character.isSpaceChar(character) ? ' ' : character);
        }
        return clean.toString();
    }
}
