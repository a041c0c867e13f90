import dev.farkas.graph.ArcView;
import dev.farkas.graph.EnteringRule;
import dev.farkas.plugin.Configuration;
import java.util.Random;

/** An entering rule for the network simplex method: the best of a hundred arcs from a random place on. */
public class RandomSample implements EnteringRule {
    private final Random random = new Random();

    public String name() {
        return "random-sample";
    }

    public void configure(Configuration configuration) {
        random.setSeed(configuration.seed());
    }

    public int chooseEntering(ArcView view) {
        int from = random.nextInt(view.arcCount() + 1);
        int arc = view.bestEligible(from, Math.min(from + 100, view.arcCount()));
        return arc != ArcView.NONE ? arc : view.bestEligible(0, view.arcCount());
    }
}
