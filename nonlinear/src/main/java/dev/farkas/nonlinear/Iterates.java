package dev.farkas.nonlinear;

import dev.farkas.number.RealVector;
import dev.farkas.problem.Attachment;
import java.util.List;

/** The points that a method went through. A result has them for up to 10 variables, and up to the 10,000th point. */
public record Iterates(List<RealVector> points) implements Attachment {
    /** Copies the list. */
    public Iterates {
        points = List.copyOf(points);
    }
}
