package dev.farkas.network;

import dev.farkas.number.Rational;
import dev.farkas.number.RealVector;
import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;

/** The hash of a graph and its numbers. Stored certificates hold it, so the bytes that it covers must never change. */
final class Digest {
    private final MessageDigest hash;
    private final ByteBuffer buffer = ByteBuffer.allocate(1 << 13);

    private Digest() {
        try {
            hash = MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException impossible) {
            throw new IllegalStateException("every Java platform has SHA-256", impossible);
        }
    }

    static String of(Graph graph, Indices choices, RealVector... vectors) {
        Digest digest = new Digest();
        digest.put(graph.nodeCount());
        digest.put(graph.arcCount());
        for (int arc = 0; arc < graph.arcCount(); arc++) digest.put((long) graph.tail(arc) << 32 | graph.head(arc));
        for (int choice : choices.toArray()) digest.put(choice);
        for (RealVector vector : vectors) {
            for (int k = 0; k < vector.size(); k++) digest.put(vector, k);
        }
        digest.hash.update(digest.buffer.flip());
        return HexFormat.of().formatHex(digest.hash.digest());
    }

    private void put(RealVector vector, int index) {
        if (vector.isRational(index)
                && !(Double.isFinite(vector.get(index))
                        && vector.exact(index).equals(Rational.ofDecimal(vector.get(index))))) {
            put(Double.doubleToLongBits(Double.NaN));
            (vector.exact(index) + ";").chars().forEach(this::put);
        } else {
            put(Double.doubleToLongBits(vector.get(index)));
        }
    }

    private void put(long word) {
        if (!buffer.hasRemaining()) {
            hash.update(buffer.flip());
            buffer.clear();
        }
        buffer.putLong(word);
    }
}
