package dev.farkas.formats.network;

import dev.farkas.formats.kind.ModelText;
import dev.farkas.formats.source.OpenText;
import dev.farkas.formats.text.Excerpt;
import dev.farkas.formats.text.Lines;
import dev.farkas.formats.text.NumberParser;
import dev.farkas.formats.text.Real;
import dev.farkas.network.Graph;
import dev.farkas.number.RealVector;
import java.io.IOException;
import java.util.Objects;

/**
 * The lines of a DIMACS file, word by word. It deals with comments, the problem line and the count of arcs, and leaves
 * the rest of each line to its caller.
 */
public final class DimacsReader {
    private static final int MOST_NODES = 100_000_000;
    private static final int MOST_ARCS = 500_000_000;

    /** Only arcs bear out a count of nodes, so there is a limit on those that no arc can touch. */
    private static final int MOST_ISOLATED = 1_000_000;

    /** A whole number of up to so many digits is exact as a double. */
    private static final int DIGITS = 15;

    private final ModelText text;
    private final char arcLetter;
    private final boolean hasNodeLines;
    private final int nodeCount;
    private final int declaredArcs;
    private final Graph.Builder graph;
    private int arcCount;
    private String line = "";
    private int at;
    private char letter;

    /** Reads as far as the problem line, which must be of a type. */
    DimacsReader(ModelText text, String type) throws IOException {
        this.text = text;
        arcLetter = type.equals("edge") ? 'e' : 'a';
        hasNodeLines = !type.equals("edge") && !type.equals("sp");
        String wanted = "the problem line, 'p " + type + " NODES ARCS'";
        if (!advance()) throw text.fault("the file ends before " + wanted);
        if (letter != 'p' || !word(wanted).equalsIgnoreCase(type)) throw text.expected(wanted, line.trim());
        nodeCount = whole("a number of nodes", 0, MOST_NODES);
        declaredArcs = whole("a number of arcs", 0, MOST_ARCS);
        if (nodeCount > 2L * declaredArcs + MOST_ISOLATED) {
            throw text.fault("the graph is past the limit of " + MOST_ISOLATED + " more nodes than its arcs have ends");
        }
        graph = Graph.builder(nodeCount);
    }

    /** Moves past the comments with which such a file starts, and returns the line that follows. */
    public static String skipComments(Lines lines) throws IOException {
        while (lines.peek() != null && String.valueOf(lines.peek()).trim().matches("(?s)[cC]([^\\p{Alnum},;].*)?")) {
            lines.next();
        }
        return Objects.requireNonNullElse(lines.peek(), "");
    }

    /** Tells whether a line is the problem line of a type. */
    static boolean announces(String type, String line) {
        return line.trim().matches("(?i)p\\s+" + type + "\\s.*");
    }

    int nodeCount() {
        return nodeCount;
    }

    /** Moves to the next line of an arc or a node, and tells whether there is one. */
    boolean next() throws IOException {
        if (hasWord()) throw text.expected("the end of the line", word(""));
        if (!advance()) {
            if (arcCount == declaredArcs) return false;
            throw text.fault("the problem line declares " + declaredArcs + " arcs, but there are only " + arcCount
                    + ", so the file may be cut short");
        }
        if (letter == arcLetter || (letter == 'n' && hasNodeLines)) return true;
        throw text.expected(
                "a line that starts with " + arcLetter + (hasNodeLines ? ", n" : "") + " or c", line.trim());
    }

    private boolean advance() throws IOException {
        for (String read = text.nextLine(); read != null; read = text.nextLine()) {
            line = read;
            at = 0;
            if (!hasWord()) continue;
            letter = Character.toLowerCase(line.charAt(at++));
            if (letter == 'c') continue;
            OpenText.lines(text).warnIfUnended();
            if (at < line.length() && line.charAt(at) > ' ') letter = '?';
            return true;
        }
        return false;
    }

    boolean isArc() {
        return letter == arcLetter;
    }

    /** Reads the two ends of an arc. */
    void arc() throws IOException {
        arc(node(), node());
    }

    void arc(int tail, int head) throws IOException {
        if (arcCount == declaredArcs) {
            throw text.fault("there are more than the " + declaredArcs + " arcs that the problem line declares");
        }
        arcCount++;
        graph.add(tail, head);
    }

    Graph graph() {
        return graph.build();
    }

    int node() throws IOException {
        return whole("a node", 1, nodeCount) - 1;
    }

    private int whole(String what, int least, int most) throws IOException {
        hasWord();
        int start = at;
        long value = digits();
        if (value >= least && value <= most) return (int) value;
        at = start;
        String wanted = what + " from " + least + " to " + most;
        throw text.expected(wanted, word(wanted));
    }

    /** Appends a finite number. */
    void number(String what, RealVector.Builder values) throws IOException {
        long value = digits();
        if (value >= 0) {
            values.add((double) value);
        } else {
            text.addNumber(word(what), values);
        }
    }

    /** Returns a number that may be infinite. */
    Real real(String what) throws IOException {
        long value = digits();
        if (value >= 0) return Real.of((double) value);
        String word = word(what);
        if (NumberParser.isInfinity(word.startsWith("+") ? word.substring(1) : word)) return Real.INFINITY;
        return NumberParser.parseFinite(word, OpenText.lines(text).number());
    }

    /** Reads a word of a few digits, as nearly all are; or returns -1 and leaves the word. */
    private long digits() {
        if (!hasWord()) return -1;
        long value = 0;
        int end = at;
        for (; end < line.length() && line.charAt(end) > ' '; end++) {
            int digit = line.charAt(end) - '0';
            if (digit < 0 || digit > 9 || end - at == DIGITS) return -1;
            value = 10 * value + digit;
        }
        at = end;
        return value;
    }

    boolean hasWord() {
        while (at < line.length() && line.charAt(at) <= ' ') at++;
        return at < line.length();
    }

    String word(String what) throws IOException {
        if (!hasWord()) throw text.fault("the line " + Excerpt.quote(line.trim()) + " stops short of " + what);
        int start = at;
        while (at < line.length() && line.charAt(at) > ' ') at++;
        return line.substring(start, at);
    }
}
