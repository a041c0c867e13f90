package dev.farkas.formats.text;

import java.io.BufferedInputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Locale;
import java.util.zip.GZIPOutputStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorInputStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorOutputStream;

/** Gzip and bzip2. Input goes by its first bytes, since browsers unpack files and keep the name; output by its name. */
public final class Compression {
    private static final int BUFFER = 1 << 16;

    private Compression() {}

    /** Returns a file's extension in lower case and with its dot, not counting that of its compression; or "". */
    public static String formatExtension(Path file) {
        String name = lowerName(file).replaceFirst("\\.(gz|bz2)$", "");
        int dot = name.lastIndexOf('.');
        return dot < 0 ? "" : name.substring(dot);
    }

    /** Returns the stream itself if it is not compressed. */
    static BufferedInputStream unpack(BufferedInputStream in) throws IOException {
        String start = peek(in, 4);
        if (start.equals("PK\u0003\u0004") || start.equals("\u00fd7zX")) {
            throw new TextFault("this is a zip or xz archive; unpack it, or use gzip or bzip2");
        }
        boolean gzip = start.startsWith("\u001f\u008b");
        if (!gzip && !start.startsWith("BZh")) return in;
        Counted packed = new Counted(in);
        try {
            InputStream unpacked = gzip ? WholeGzip.unpack(packed) : Bzip2.unpack(packed);
            return new BufferedInputStream(new Unpacked(unpacked, packed), BUFFER);
        } catch (IOException failure) {
            throw damaged(failure);
        }
    }

    private static TextFault damaged(IOException failure) {
        TextFault fault = new TextFault("the compressed data is damaged or cut short");
        fault.initCause(failure);
        return fault;
    }

    static OutputStream pack(OutputStream out, Path file) throws IOException {
        String name = lowerName(file);
        if (name.endsWith(".gz")) return new GZIPOutputStream(out, BUFFER);
        return name.endsWith(".bz2") ? Bzip2.pack(out) : out;
    }

    /** Returns the next bytes, one to a character, and leaves them unread. */
    static String peek(BufferedInputStream in, int count) throws IOException {
        in.mark(count);
        byte[] bytes = in.readNBytes(count);
        in.reset();
        return new String(bytes, StandardCharsets.ISO_8859_1);
    }

    private static String lowerName(Path file) {
        return String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
    }

    /** Counts the compressed bytes. The counting streams of Commons would load that library for gzip too. */
    private static final class Counted extends FilterInputStream {
        long count;

        Counted(InputStream in) {
            super(in);
        }

        @Override
        public int read() throws IOException {
            count++;
            return in.read();
        }

        @Override
        public int read(byte[] target, int offset, int length) throws IOException {
            int read = in.read(target, offset, length);
            count += Math.max(read, 0);
            return read;
        }
    }

    /**
     * Limits the expansion, and gives one message for the libraries' many. The buffer round it reads through this
     * method alone.
     */
    private static final class Unpacked extends FilterInputStream {
        private final Counted packed;
        private long count;

        Unpacked(InputStream in, Counted packed) {
            super(in);
            this.packed = packed;
        }

        @Override
        public int read(byte[] target, int offset, int length) throws IOException {
            int read;
            try {
                read = in.read(target, offset, length);
            } catch (IOException failure) {
                throw damaged(failure);
            }
            count += Math.max(read, 0);
            if (count > Limits.FREE_EXPANSION + Limits.EXPANSION * packed.count) {
                throw new TextFault("the compressed data is past the limit of unpacking to " + Limits.EXPANSION
                        + " times its size; if you trust the file, unpack it first");
            }
            return read;
        }
    }

    /** A class of its own, so that the library is loaded only for a file that needs it. */
    private static final class Bzip2 {
        static InputStream unpack(InputStream in) throws IOException {
            return new BZip2CompressorInputStream(in, /* decompressConcatenated= */ true);
        }

        static OutputStream pack(OutputStream out) throws IOException {
            return new BZip2CompressorOutputStream(out);
        }
    }
}
