package dev.farkas.integer.tour;

import dev.farkas.integer.model.Ordering;
import dev.farkas.integer.part.Constraint;
import dev.farkas.integer.part.CutSelection;
import dev.farkas.integer.part.Node;
import java.util.Arrays;
import java.util.List;

/** Takes cuts of any length and angle, since a subtour must go whatever its constraint looks like. */
final class MostViolated implements CutSelection {
    private static final int MOST = 100;

    @Override
    public String name() {
        return "most-violated";
    }

    @Override
    public List<Constraint> select(Node node, List<Constraint> candidates) {
        double[] point = node.point();
        int[] order = Ordering.rising(
                candidates.size(),
                k -> -candidates.get(k).violation(point)
                        / candidates.get(k).terms().size());
        return Arrays.stream(order).limit(MOST).mapToObj(candidates::get).toList();
    }
}
