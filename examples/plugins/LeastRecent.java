import dev.farkas.simplex.part.PrimalPricing;
import dev.farkas.simplex.part.PrimalView;

/** The eligible variable that entered longest ago enters. */
public final class LeastRecent implements PrimalPricing {
    private long[] enteredAt;
    private long clock;

    public String name() {
        return "least-recent";
    }

    public void start(PrimalView view) {
        enteredAt = new long[view.variableCount()];
    }

    public int chooseEntering(PrimalView view) {
        int best = NONE;
        for (int j = 0; j < view.variableCount(); j++) {
            if (view.isEligible(j) && (best == NONE || enteredAt[j] < enteredAt[best])) best = j;
        }
        if (best != NONE) enteredAt[best] = ++clock;
        return best;
    }
}
