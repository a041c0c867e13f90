package dev.farkas.formats.certificate;

import static dev.farkas.formats.text.Excerpt.quote;

import dev.farkas.number.RealVector;
import dev.farkas.problem.Status;
import java.util.LinkedHashMap;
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

    /** Makes sure that this is about a problem of a kind, with a digest. */
    void requireFor(String ownKind, String ownDigest) throws Mismatch {
        if (!kind.equals(ownKind)) {
            throw new Mismatch("the certificate is for a problem of the kind " + quote(kind));
        }
        if (!digest.equalsIgnoreCase(ownDigest)) {
            throw new Mismatch("the certificate belongs to another model: the digests differ");
        }
    }

    /** Returns a field's numbers in the order of some names, which must be just those that it has. */
    RealVector vector(String field, List<String> names) throws Mismatch {
        NamedVector given = vectors.get(field);
        if (given == null) throw new Mismatch("the status " + claim + " needs the field '" + field + "'");
        if (given.names().equals(names)) return given.values();
        Map<String, Integer> places = new LinkedHashMap<>();
        for (String name : given.names()) places.put(name, places.size());
        RealVector.Builder ordered = RealVector.builder();
        for (String name : names) {
            Integer place = places.remove(name);
            if (place == null) throw new Mismatch("'" + field + "' has no entry for " + quote(name));
            ordered.add(given.values(), place);
        }
        if (!places.isEmpty()) {
            throw new Mismatch("'" + field + "' has an entry for "
                    + quote(places.keySet().iterator().next()) + ", which the model lacks");
        }
        return ordered.build();
    }
}
