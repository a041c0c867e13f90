package dev.farkas.formats.nl;

import dev.farkas.nlp.NonlinearProgram;
import dev.farkas.nlp.Operator;
import dev.farkas.nlp.Term;
import dev.farkas.nlp.TermGraph;
import dev.farkas.number.RealVector;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;

/** Hashes a program's sense, bounds and terms. Stored certificates hold the hash, so this must never change. */
final class NonlinearDigest {
    private final MessageDigest hash;
    private final ByteBuffer buffer = ByteBuffer.allocate(Double.BYTES);

    private NonlinearDigest() {
        try {
            hash = MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException impossible) {
            throw new IllegalStateException("every Java platform has SHA-256", impossible);
        }
    }

    static String of(NonlinearProgram program) {
        NonlinearDigest digest = new NonlinearDigest();
        TermGraph graph = program.graph();
        digest.add(program.sense().sign());
        for (RealVector bounds : List.of(program.lower(), program.upper(), program.rowLower(), program.rowUpper())) {
            digest.add(bounds.size());
            for (double bound : bounds.toArray()) digest.add(bound);
        }
        for (int i = 0; i < program.rowCount(); i++) digest.add(graph.row(i));
        digest.add(graph.objective());
        for (int node = program.variableCount(); node < graph.size(); node++) {
            Term term = graph.term(node);
            digest.hash.update(term.operator().name().getBytes(StandardCharsets.UTF_8));
            digest.add(term.constant());
            digest.add(term.operandCount());
            for (int k = 0; k < term.operandCount(); k++) {
                digest.add(graph.operand(node, k));
                if (term.operator() == Operator.SUM) digest.add(term.weight(k));
            }
        }
        return HexFormat.of().formatHex(digest.hash.digest());
    }

    private void add(double number) {
        hash.update(buffer.putDouble(0, number + 0.0).array());
    }
}
