package dev.farkas.formats.kind;

import static dev.farkas.formats.text.Excerpt.quote;

import dev.farkas.number.Rational;
import dev.farkas.number.RealVector;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** The fields of a stored certificate, by name. Anybody may have written them, so each getter vets their shape. */
public final class Fields {
    private final Map<String, Field> byName = new LinkedHashMap<>();

    /** Collects some fields, whose names must differ. */
    public Fields(List<Field> fields) {
        for (Field field : fields) {
            if (byName.put(field.name(), field) != null) {
                throw new IllegalArgumentException("two fields are named " + field.name());
            }
        }
    }

    /** Tells whether there is a field of this name. */
    public boolean has(String name) {
        return byName.containsKey(name);
    }

    /** Returns a string, if there is one of this name. */
    public Optional<String> text(String name) {
        return byName.get(name) instanceof Field.Text text ? Optional.of(text.value()) : Optional.empty();
    }

    /** Returns the numbers of an object in the order of some names, which must be just those that it has. */
    public RealVector vector(String name, List<String> names) throws Mismatch {
        if (!(byName.get(name) instanceof Field.Vector given)) throw missing(name, "an object");
        if (given.names().equals(names)) return given.values();
        Map<String, Integer> places = new LinkedHashMap<>();
        for (String key : given.names()) places.put(key, places.size());
        RealVector.Builder ordered = RealVector.builder();
        for (String key : names) {
            Integer place = places.remove(key);
            if (place == null) throw new Mismatch("'" + name + "' has no entry for " + quote(key));
            ordered.add(given.values(), place);
        }
        if (!places.isEmpty()) {
            throw new Mismatch("'" + name + "' has an entry for "
                    + quote(places.keySet().iterator().next()) + ", which the model lacks");
        }
        return ordered.build();
    }

    /** Returns the numbers of an array. Inner arrays are run together. */
    public RealVector sequence(String name) throws Mismatch {
        if (byName.get(name) instanceof Field.Sequence given) return given.values();
        RealVector.Builder values = RealVector.builder();
        for (String label : labels(name)) {
            try {
                values.add(Rational.parse(label));
            } catch (NumberFormatException notANumber) {
                throw new Mismatch("'" + name + "' has " + quote(label) + " in place of a number");
            }
        }
        return values.build();
    }

    /** Returns the entries of an array as text. Inner arrays are run together. */
    public List<String> labels(String name) throws Mismatch {
        if (byName.get(name) instanceof Field.Labels given) return given.labels();
        if (!(byName.get(name) instanceof Field.Sequence given)) throw missing(name, "an array");
        RealVector values = given.values();
        return IntStream.range(0, values.size())
                .mapToObj(k -> values.isFinite(k) ? values.exact(k).toString() : "inf")
                .toList();
    }

    /** Returns an array of whole numbers from 1 to some count, each less one. Inner arrays are run together. */
    public int[] indices(String name, int count) throws Mismatch {
        RealVector values = sequence(name);
        int[] indices = new int[values.size()];
        for (int k = 0; k < indices.length; k++) {
            double value = values.get(k);
            if (!(value >= 1 && value <= count) || !values.exact(k).isInteger()) {
                throw new Mismatch("'" + name + "' has " + value + " in place of a whole number from 1 to " + count);
            }
            indices[k] = (int) value - 1;
        }
        return indices;
    }

    private static Mismatch missing(String name, String shape) {
        return new Mismatch("its status needs the field '" + name + "', as " + shape);
    }
}
