package dev.farkas.integer.cuts;

import dev.farkas.integer.part.Constraint;
import dev.farkas.integer.part.CutGenerator;
import dev.farkas.integer.part.Node;
import java.util.function.Consumer;

/**
 * Flow cover inequalities, lifted by mixed-integer rounding as Louveaux and Wolsey show. A row is read as one node of a
 * network: arcs that add to it and take from it, each with a capacity that a binary variable may switch off.
 */
public final class FlowCoverCuts implements CutGenerator {
    @Override
    public String name() {
        return "flow-cover";
    }

    @Override
    public String description() {
        return "lifted flow covers of rows whose variables are switched on and off by binary ones";
    }

    @Override
    public void separate(Node node, Consumer<Constraint> cuts) {
        Bounding bounds = new Bounding(node);
        FlowSet set = new FlowSet(bounds);
        for (int i = 0; i < node.model().rowCount(); i++) {
            Constraint row = node.row(i);
            if (row.terms().size() < 2 || bounds.slack(i) > 0.1) continue;
            for (int sign = -1; sign <= 1; sign += 2) {
                if (row.side(sign) == Double.POSITIVE_INFINITY || !set.load(row, sign)) continue;
                Constraint cut = set.separate();
                if (cut != null) cuts.accept(cut);
            }
        }
    }
}
