package dev.farkas.digest;

import dev.farkas.number.Rational;
import dev.farkas.number.RealVector;
import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;

/**
 * The SHA-256 hash of a problem's content. Stored certificates hold it, so neither these encodings nor the order in
 * which a problem adds its parts may ever change.
 */
public final class Digest {
    private final MessageDigest hash;
    private final ByteBuffer buffer = ByteBuffer.allocate(1 << 13);

    /** Starts with no content. */
    public Digest() {
        try {
            hash = MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException impossible) {
            throw new IllegalStateException("every Java platform has SHA-256", impossible);
        }
    }

    /** Adds one byte. */
    public Digest add(boolean flag) {
        room().put((byte) (flag ? 1 : 0));
        return this;
    }

    /** Adds four bytes. */
    public Digest add(int number) {
        room().putInt(number);
        return this;
    }

    /** Adds eight bytes, the same for both zeros. */
    public Digest add(double number) {
        room().putLong(Double.doubleToLongBits(number + 0.0));
        return this;
    }

    /** Adds a word in ASCII, and a semicolon. */
    public Digest add(String word) {
        (word + ";").chars().forEach(character -> room().put((byte) character));
        return this;
    }

    /** Adds the size and the exact values, which come out the same whether they are held as doubles or fractions. */
    public Digest add(RealVector vector) {
        add(vector.size());
        for (int k = 0; k < vector.size(); k++) {
            double nearest = vector.get(k);
            boolean beyondDouble = vector.isRational(k)
                    && !(Double.isFinite(nearest) && vector.exact(k).equals(Rational.ofDecimal(nearest)));
            add(nearest).add(beyondDouble);
            if (beyondDouble) add(vector.exact(k).toString());
        }
        return this;
    }

    /** Ends the content, and returns its hash. */
    public String hexadecimal() {
        hash.update(buffer.flip());
        return HexFormat.of().formatHex(hash.digest());
    }

    private ByteBuffer room() {
        if (buffer.remaining() >= Long.BYTES) return buffer;
        hash.update(buffer.flip());
        return buffer.clear();
    }
}
