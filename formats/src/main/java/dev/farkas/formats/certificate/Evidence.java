package dev.farkas.formats.certificate;

import dev.farkas.number.RealVector;
import dev.farkas.problem.Status;
import java.util.List;
import java.util.Map;

/**
 * A certificate of any kind of problem as a file holds it: by name, and tied to its problem by a digest alone.
 *
 * @param kind the kind of problem
 * @param digest the hash of the problem's content
 * @param claim what it is meant to prove
 * @param vectors its fields that have a number for each name
 * @param texts its other fields
 */
public record Evidence(
        String kind, String digest, Status claim, Map<String, NamedVector> vectors, Map<String, String> texts) {
    /** Numbers with a name each. */
    public record NamedVector(List<String> names, RealVector values) {}
}
