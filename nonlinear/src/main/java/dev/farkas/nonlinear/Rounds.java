package dev.farkas.nonlinear;

import dev.farkas.number.RealVector;
import dev.farkas.problem.Attachment;
import java.util.List;

/** The rounds of the augmented Lagrangian method, which its result carries. */
public record Rounds(List<Round> all) implements Attachment {
    /** Copies the list. */
    public Rounds {
        all = List.copyOf(all);
    }

    /**
     * The end of one round.
     *
     * @param penalty the weight of the squared violations
     * @param violation the most by which a row is missed
     * @param duals the new multipliers, as rates of change of the objective in the program's own sense
     */
    public record Round(double penalty, double violation, RealVector duals) {}
}
