import dev.farkas.integer.part.Heuristic;
import dev.farkas.integer.part.Node;
import dev.farkas.integer.part.Probe;

/** Rounds the first fractional variable up and solves again, until none is left. The search keeps the point. */
public final class RoundUp implements Heuristic {
    public String name() {
        return "round-up";
    }

    public void run(Node node) {
        try (Probe probe = node.probe()) {
            while (probe.solve(100) == Probe.Outcome.SOLVED && probe.fractional().length > 0) {
                int j = probe.fractional()[0];
                probe.restrict(j, Math.ceil(probe.value(j)), probe.upper(j));
            }
        }
    }
}
