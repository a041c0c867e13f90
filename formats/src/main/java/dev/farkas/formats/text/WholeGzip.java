package dev.farkas.formats.text;

import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;

/**
 * Gzip that must end where its last member does. Java's own takes a later member with a torn header, or any other tail,
 * for the end of the data. So the last four bytes are compared with the size of the last member that was read.
 */
final class WholeGzip extends GZIPInputStream {
    /** Small, since what is read ahead counts towards the expansion that is allowed. */
    private static final int READ_AHEAD = 1 << 12;

    private final Tail tail;

    private WholeGzip(Tail tail) throws IOException {
        super(tail, READ_AHEAD);
        this.tail = tail;
    }

    static InputStream unpack(InputStream packed) throws IOException {
        return new WholeGzip(new Tail(packed));
    }

    @Override
    public int read(byte[] target, int offset, int length) throws IOException {
        int read = super.read(target, offset, length);
        if (read < 0 && (tail.read() >= 0 || tail.lastWord != (int) inf.getBytesWritten())) {
            throw new ZipException("there is more after the last whole member");
        }
        return read;
    }

    /** Remembers the last four bytes, as a little-endian number. */
    private static final class Tail extends FilterInputStream {
        int lastWord;

        Tail(InputStream in) {
            super(in);
        }

        /** Java looks for a further member only if told that there may be one, which a slow pipe does not say. */
        @Override
        public int available() {
            return 1;
        }

        @Override
        public int read() throws IOException {
            int next = in.read();
            if (next >= 0) lastWord = lastWord >>> 8 | next << 24;
            return next;
        }

        @Override
        public int read(byte[] target, int offset, int length) throws IOException {
            int read = in.read(target, offset, length);
            for (int k = Math.max(read - 4, 0); k < read; k++) lastWord = lastWord >>> 8 | target[offset + k] << 24;
            return read;
        }
    }
}
