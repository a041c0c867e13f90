package dev.farkas.linear;

import dev.farkas.number.Rational;
import dev.farkas.number.RealVector;
import java.io.BufferedOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;

/** The hash of a program's content. Stored certificates hold it, so the bytes that it covers must never change. */
final class Digest {
    private Digest() {}

    static String of(LinearProgram program) {
        try {
            MessageDigest hash = MessageDigest.getInstance("SHA-256");
            try (DataOutputStream out = new DataOutputStream(
                    new BufferedOutputStream(new DigestOutputStream(OutputStream.nullOutputStream(), hash)))) {
                write(program, out);
            }
            return HexFormat.of().formatHex(hash.digest());
        } catch (NoSuchAlgorithmException | IOException impossible) {
            throw new IllegalStateException("every Java platform has SHA-256", impossible);
        }
    }

    private static void write(LinearProgram program, DataOutputStream out) throws IOException {
        out.writeInt(program.sense().sign());
        write(program.objective().constant(), out);
        write(program.costs(), out);
        write(program.lower(), out);
        write(program.upper(), out);
        write(program.rowLower(), out);
        write(program.rowUpper(), out);
        SparseMatrix matrix = program.matrix();
        for (int j = 0; j < program.variableCount(); j++) {
            out.writeBoolean(program.isInteger(j));
            out.writeInt(matrix.end(j));
        }
        for (int k = 0; k < matrix.entryCount(); k++) out.writeInt(matrix.row(k));
        write(matrix.values(), out);
    }

    private static void write(RealVector vector, DataOutputStream out) throws IOException {
        out.writeInt(vector.size());
        for (int i = 0; i < vector.size(); i++) {
            out.writeDouble(vector.get(i));
            boolean beyondDouble = vector.isRational(i) && !vector.exact(i).equals(Rational.ofDecimal(vector.get(i)));
            out.writeBoolean(beyondDouble);
            if (beyondDouble) out.writeBytes(vector.exact(i) + ";");
        }
    }
}
