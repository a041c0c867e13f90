package dev.farkas.formats.network;

import dev.farkas.formats.text.NumberWriter;
import dev.farkas.formats.text.Real;
import dev.farkas.formats.text.Warnings;
import dev.farkas.network.Graph;
import dev.farkas.number.RealVector;
import java.io.IOException;
import java.io.Writer;

/** Writes the lines of a DIMACS file, with every number exact. */
final class DimacsWriter {
    private final Writer out;
    private final Graph graph;
    private final NumberWriter numbers = new NumberWriter(new Warnings());

    /** Writes the problem line. */
    DimacsWriter(Writer out, String type, Graph graph) throws IOException {
        this.out = out;
        this.graph = graph;
        out.write("p " + type + " " + graph.nodeCount() + " " + graph.arcCount() + "\n");
    }

    void node(int node, String rest) throws IOException {
        out.write("n " + (node + 1) + rest + "\n");
    }

    void arcs(char letter, RealVector... columns) throws IOException {
        for (int arc = 0; arc < graph.arcCount(); arc++) {
            out.write(letter + " " + (graph.tail(arc) + 1) + " " + (graph.head(arc) + 1));
            for (RealVector column : columns) out.write(word(column, arc));
            out.write('\n');
        }
    }

    /** Returns a number with a space before it. */
    String word(RealVector values, int index) throws IOException {
        return " " + (values.isFinite(index) ? numbers.coefficient(Real.of(values, index)) : "inf");
    }
}
