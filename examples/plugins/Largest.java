import dev.farkas.formats.kind.Field;
import dev.farkas.formats.kind.Fields;
import dev.farkas.formats.kind.Mismatch;
import dev.farkas.formats.kind.ModelText;
import dev.farkas.formats.kind.ProblemKind;
import dev.farkas.formats.kind.ReadOptions;
import dev.farkas.number.RealVector;
import dev.farkas.problem.Certificate;
import dev.farkas.problem.Check;
import dev.farkas.problem.Fault;
import dev.farkas.problem.Precision;
import dev.farkas.problem.Problem;
import dev.farkas.problem.Status;
import dev.farkas.problem.Verification;
import dev.farkas.solve.Run;
import dev.farkas.solve.Solver;
import java.io.IOException;
import java.util.List;

/**
 * A whole kind of problem, about as small as one can be: find the largest number in a file, which has one to a line.
 */
public class Largest implements ProblemKind<Largest.Numbers, Largest.Place> {
    record Place(int index) implements Certificate {
        public Status claim() {
            return Status.OPTIMAL;
        }
    }

    record Numbers(RealVector values) implements Problem<Place> {
        public String defaultAlgorithm() {
            return "scan";
        }

        public Check check(Place place, Precision precision) {
            for (int k = 0; k < values.size(); k++) {
                if (values.exact(k).compareTo(values.exact(place.index())) > 0) {
                    return Check.rejected(new Fault("there is a larger one", "number " + (k + 1), Double.NaN));
                }
            }
            return Check.accepted(Verification.EXACT, values.exact(place.index()));
        }
    }

    /** Its solver. */
    public static class Scan implements Solver<Numbers, Place> {
        public String name() {
            return "scan";
        }

        public Class<Numbers> problemType() {
            return Numbers.class;
        }

        public Place solve(Numbers numbers, Run run) {
            int best = 0;
            for (int k = 1; k < numbers.values().size(); k++) {
                if (numbers.values().exact(k).compareTo(numbers.values().exact(best)) > 0) best = k;
            }
            return new Place(best);
        }
    }

    public String name() {
        return "largest";
    }

    public Class<Numbers> problemType() {
        return Numbers.class;
    }

    public List<String> extensions() {
        return List.of(".numbers");
    }

    public Numbers read(ModelText text, ReadOptions options) throws IOException {
        RealVector.Builder values = RealVector.builder();
        for (String line = text.nextLine(); line != null; line = text.nextLine()) {
            if (!line.isBlank()) text.addNumber(line.trim(), values);
        }
        return new Numbers(values.build());
    }

    public String digest(Numbers numbers) {
        return Integer.toHexString(numbers.values().hashCode());
    }

    public List<Field> store(Numbers numbers, Place place) {
        return List.of(new Field.Labels("place", "Its place", List.of(Integer.toString(place.index() + 1)), 1));
    }

    public Place restore(Numbers numbers, Status claim, Fields fields) throws Mismatch {
        int[] places = fields.indices("place", numbers.values().size());
        if (places.length != 1) throw new Mismatch("there must be one place");
        return new Place(places[0]);
    }
}
