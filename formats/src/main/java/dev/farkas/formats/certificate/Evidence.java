package dev.farkas.formats.certificate;

import static dev.farkas.formats.text.Excerpt.quote;

import dev.farkas.formats.kind.Field;
import dev.farkas.formats.kind.Fields;
import dev.farkas.formats.kind.Mismatch;
import dev.farkas.formats.kind.ProblemKind;
import dev.farkas.problem.Certificate;
import dev.farkas.problem.Problem;
import dev.farkas.problem.Status;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * A certificate of any kind of problem as a file holds it: by name, and tied to its problem by a digest alone.
 *
 * @param kind the kind of problem
 * @param digest the hash of the problem's content
 * @param claim what it is meant to prove
 * @param fields what the kind of problem stores
 */
public record Evidence(String kind, String digest, Status claim, List<Field> fields) {
    private static final Set<String> RESERVED = Set.of("format", "problem", "model", "options", "digest", "status");

    /** Puts names on a certificate's entries. */
    public static <C extends Certificate> Evidence of(
            ProblemKind<Problem<C>, C> kind, Problem<C> problem, C certificate) {
        List<Field> fields = List.copyOf(kind.store(problem, certificate));
        Set<String> taken = new HashSet<>(RESERVED);
        for (Field field : fields) {
            if (!taken.add(field.name())) throw new IllegalArgumentException("the field " + field.name() + " is taken");
        }
        return new Evidence(kind.name(), kind.digest(problem), certificate.claim(), fields);
    }

    /** Returns the certificate, unchecked, that this offers for a problem. */
    public <C extends Certificate> C certificate(ProblemKind<Problem<C>, C> own, Problem<C> problem) throws Mismatch {
        if (!kind.equals(own.name())) {
            throw new Mismatch("the certificate is for a problem of the kind " + quote(kind));
        }
        if (!digest.equalsIgnoreCase(own.digest(problem))) {
            throw new Mismatch("the certificate belongs to another model: the digests differ");
        }
        C certificate = own.restore(problem, claim, new Fields(fields));
        if (certificate.claim() != claim) throw Mismatch.unprovable(claim);
        return certificate;
    }
}
