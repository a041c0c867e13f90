package dev.farkas.integer.part;

import dev.farkas.plugin.Part;
import java.util.List;

/** Chooses which violated cuts join the relaxation. The others wait in the pool. */
public interface CutSelection extends Part {
    /** Returns some of the candidates, each of which has only an upper side and is violated by the node's point. */
    List<Constraint> select(Node node, List<Constraint> candidates);
}
