package dev.farkas.integer.cuts;

import dev.farkas.integer.model.Ordering;
import dev.farkas.integer.part.Constraint;
import dev.farkas.integer.part.CutSelection;
import dev.farkas.integer.part.Model;
import dev.farkas.integer.part.Node;
import dev.farkas.integer.part.Terms;
import dev.farkas.plugin.Configuration;
import dev.farkas.plugin.Option;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Takes the deepest cuts first, with a discount for length, and skips those that are nearly parallel to one that is
 * taken. A round may add only so many entries, since each slows every later solve.
 */
public final class EfficacySelection implements CutSelection {
    private static final Option<Double> PARALLELISM = Option.number(
            "efficacy.parallelism", 0.7, 0, 1, "the largest cosine between two cuts that are taken in one round");

    /** A cut below this share of the best score is not worth a row. */
    private static final double LEAST_SHARE = 0.02;

    private static final int MOST_AT_ROOT = 500;
    private static final int MOST_IN_TREE = 20;

    private static final int LONG = 30;
    private static final double LONG_SHARE = 0.15;

    private double parallelism;

    @Override
    public String name() {
        return "efficacy";
    }

    @Override
    public String description() {
        return "the deepest cuts that are not nearly parallel to each other";
    }

    @Override
    public List<Option<?>> options() {
        return List.of(PARALLELISM);
    }

    @Override
    public void configure(Configuration configuration) {
        parallelism = configuration.get(PARALLELISM);
    }

    @Override
    public List<Constraint> select(Node node, List<Constraint> candidates) {
        Model model = node.model();
        double[] point = node.point();
        double[] scores =
                candidates.stream().mapToDouble(cut -> score(node, cut, point)).toArray();
        long allowance = 1000
                + IntStream.range(0, model.rowCount())
                                .mapToLong(i -> model.row(i).terms().size())
                                .sum()
                        / 2;
        int[] order = Ordering.rising(scores.length, k -> -scores[k]);
        double[] unit = new double[point.length];
        List<Constraint> chosen = new ArrayList<>();
        double[] norms = new double[node.depth() == 0 ? MOST_AT_ROOT : MOST_IN_TREE];
        for (int k : order) {
            if (chosen.size() == norms.length
                    || allowance < 0
                    || scores[k] < LEAST_SHARE * scores[order[order.length / 10]]) {
                break;
            }
            Terms terms = candidates.get(k).terms();
            if (terms.size() > longest(model)) continue;
            double norm = terms.norm();
            for (int t = 0; t < terms.size(); t++) unit[terms.index(t)] = terms.value(t) / norm;
            int apart = 0;
            while (apart < chosen.size() && chosen.get(apart).terms().dot(unit) <= parallelism * norms[apart]) {
                node.budget().checkpoint(chosen.get(apart++).terms().size() + 4);
            }
            for (int t = 0; t < terms.size(); t++) unit[terms.index(t)] = 0;
            if (apart < chosen.size()) continue;
            norms[chosen.size()] = norm;
            chosen.add(candidates.get(k));
            allowance -= terms.size();
        }
        return chosen;
    }

    /** Returns the most terms that a cut may have. */
    static int longest(Model model) {
        return LONG + (int) (LONG_SHARE * model.variableCount());
    }

    /** The depth is measured only in the variables that are free to move towards the cut. */
    private static double score(Node node, Constraint cut, double[] point) {
        Terms terms = cut.terms();
        double squares = 0;
        for (int k = 0; k < terms.size(); k++) {
            int j = terms.index(k);
            double a = terms.value(k);
            if ((a > 0 ? point[j] - node.lower(j) : node.upper(j) - point[j]) > Bounding.AT_BOUND) squares += a * a;
        }
        node.budget().charge(5L * terms.size());
        return cut.violation(point) / Math.sqrt(squares + 1e-12) / Math.sqrt(10 + terms.size());
    }
}
