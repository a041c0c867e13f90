package dev.farkas.integer.cuts;

import dev.farkas.integer.part.Constraint;
import dev.farkas.integer.part.CutGenerator;
import dev.farkas.integer.part.Implications;
import dev.farkas.integer.part.Node;
import dev.farkas.integer.part.Terms;
import java.util.function.Consumer;

/** The variable bounds that probing has found, as rows. */
public final class ImpliedBoundCuts implements CutGenerator {
    @Override
    public String name() {
        return "implied-bound";
    }

    @Override
    public String description() {
        return "bounds that a variable has when a binary one is 0 or 1";
    }

    @Override
    public void separate(Node node, Consumer<Constraint> cuts) {
        for (int j = 0; j < node.model().variableCount(); j++) {
            for (int sign = -1; sign <= 1; sign += 2) {
                Implications.VariableBound worst = null;
                double most = 1e-4;
                for (Implications.VariableBound bound : node.implications().variableBounds(j, sign > 0)) {
                    double violation = sign
                            * (node.value(j) - bound.constant() - bound.slope() * node.value(bound.switchVariable()));
                    node.budget().charge(4);
                    if (violation > most) {
                        most = violation;
                        worst = bound;
                    }
                }
                if (worst == null) continue;
                Terms terms = Terms.of(new int[] {j, worst.switchVariable()}, new double[] {1, -worst.slope()});
                cuts.accept(terms.times(sign).atMost(sign * worst.constant()));
            }
        }
        node.budget().checkpoint(4L * node.model().variableCount());
    }
}
