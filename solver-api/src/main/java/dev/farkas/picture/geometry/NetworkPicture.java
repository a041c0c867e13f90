package dev.farkas.picture.geometry;

import dev.farkas.picture.Picture;
import java.util.List;

/**
 * The geometry of a small graph with a solution. Places count rightwards and downwards from 0, in units that leave room
 * for a labelled link between two nodes one unit apart.
 *
 * @param bands cuts, each of which parts the nodes to its left from those to its right
 * @param groups sets of nodes to outline, each in the order of its outline
 */
public record NetworkPicture(
        @Override String title,
        @Override String caption,
        List<Node> nodes,
        List<Link> links,
        List<Band> bands,
        List<List<Integer>> groups)
        implements Picture {
    /** Copies the lists. */
    public NetworkPicture {
        nodes = List.copyOf(nodes);
        links = List.copyOf(links);
        bands = List.copyOf(bands);
        groups = groups.stream().map(List::copyOf).toList();
    }

    /** A node, with a note that may be empty. It is marked if it has a special part, such as that of a source. */
    public record Node(String name, double x, double y, String note, boolean marked) {}

    /** A link between two nodes, by their places in the list. It is chosen if it is part of the solution. */
    public record Link(int from, int to, boolean directed, String label, boolean chosen) {}

    /** An upright cut. */
    public record Band(double x, String label) {}
}
