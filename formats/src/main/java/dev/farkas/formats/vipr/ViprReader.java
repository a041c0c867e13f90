package dev.farkas.formats.vipr;

import dev.farkas.formats.text.Excerpt;
import dev.farkas.formats.text.Lines;
import dev.farkas.formats.text.TextFault;
import dev.farkas.linear.LinearProgram;
import dev.farkas.linear.Sense;
import dev.farkas.number.Rational;
import dev.farkas.proof.Axioms;
import dev.farkas.proof.Fact;
import dev.farkas.proof.LinearForm;
import dev.farkas.proof.Proof;
import dev.farkas.proof.ProofException;
import dev.farkas.proof.ProofSink;
import dev.farkas.proof.Relation;
import dev.farkas.proof.Rule;
import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Reads a VIPR 1.0 file and puts each step to a {@link Proof}. It holds a derived constraint only until the last use
 * that the file announces for it. No count in the file sizes an allocation.
 */
public final class ViprReader {
    private static final String[] REASONS =
            ViprText.RULES.stream().map(ViprText::reason).toArray(String[]::new);

    private final Tokens tokens;
    private final Map<Integer, Fact> alive = new HashMap<>();

    /** The last use of each living constraint that has one, in the high half, and its index in the low half. */
    private final PriorityQueue<Long> expiries = new PriorityQueue<>();

    private int variableCount;
    private LinearForm objective = LinearForm.ZERO;
    private String step = "";
    private boolean infeasible;
    private @Nullable Rational lower;
    private @Nullable Rational upper;

    /** Starts at the first line of a file. */
    public ViprReader(Lines lines) {
        tokens = new Tokens(lines);
    }

    /** Tells whether a text starts as a VIPR file does. */
    public static boolean recognises(Lines lines) throws IOException {
        String first = String.valueOf(lines.peek()).trim();
        return first.startsWith("%") || first.regionMatches(true, 0, "VER", 0, 3);
    }

    /**
     * Checks the whole file, and that it is about a model if there is one.
     *
     * @return what it starts from
     * @throws ProofException if it is well formed so far, and does not hold
     */
    public Axioms check(@Nullable LinearProgram model) throws IOException {
        Axioms axioms = readAxioms();
        if (model != null) SameModel.require(axioms, model);
        tokens.expect("RTP");
        infeasible = tokens.choice("infeas", "range") == 0;
        lower = infeasible ? null : end("-inf");
        upper = infeasible ? null : end("inf");
        int sense = axioms.sense().sign();
        checkSolutions(axioms, sense > 0 ? upper : lower);
        Proof proof = new Proof(axioms, ProofSink.NONE);
        tokens.expect("DER");
        for (int left = tokens.count(); left > 0; left--) derive(proof);
        if (tokens.hasNext(false)) throw TextFault.expected(tokens.line(), "the end of the proof", tokens.word(""));
        Rational bound = sense > 0 ? lower : upper;
        if (infeasible) proof.requireProved(Relation.ABSURD);
        if (bound != null) proof.requireProved(new Relation(objective, sense, bound));
        return axioms;
    }

    /** Returns the line that was read last, with the name of what it derives. */
    public String place() {
        return "line " + tokens.line() + (step.isEmpty() ? "" : ", " + Excerpt.quote(step));
    }

    /** Tells whether the file claims that there is no point. */
    public boolean claimsInfeasible() {
        return infeasible;
    }

    /** Returns the lower end of the range that the file claims for the optimum, or else the upper; null if infinite. */
    public @Nullable Rational claimedEnd(boolean isLower) {
        return isLower ? lower : upper;
    }

    private void readVersion() throws IOException {
        tokens.expect("VER");
        String version = tokens.word("a version");
        if (List.of("1", "1.0", "1.1").contains(version)) return;
        if (!version.matches("[1-9]\\d{0,8}(\\.\\d{1,9})?")) {
            throw TextFault.expected(tokens.line(), "the version 1.0", version);
        }
        throw new TextFault(
                tokens.line(),
                "the proof has VIPR version " + version + ", but this release reads up to 1.1; use a newer Farkas");
    }

    private Axioms readAxioms() throws IOException {
        readVersion();
        tokens.expect("VAR");
        List<String> names = new ArrayList<>();
        variableCount = tokens.count();
        while (names.size() < variableCount) names.add(tokens.variableName());
        tokens.expect("INT");
        BitSet integers = new BitSet();
        for (int left = tokens.count(); left > 0; left--) {
            integers.set(tokens.below(variableCount, "a variable's index"));
        }
        tokens.expect("OBJ");
        Sense sense = tokens.choice("min", "max") == 0 ? Sense.MINIMIZE : Sense.MAXIMIZE;
        objective = pairs(tokens.count(), variableCount, "a variable's index");
        tokens.expect("CON");
        int count = tokens.count();
        tokens.count(); // how many of them are bounds, which changes nothing
        List<Relation> constraints = new ArrayList<>();
        while (constraints.size() < count) {
            tokens.word("the name of a constraint");
            constraints.add(relation());
        }
        return new Axioms(names, integers, sense, objective, constraints);
    }

    private @Nullable Rational end(String infinite) throws IOException {
        String word = tokens.word("an end of the range");
        return word.equalsIgnoreCase(infinite) ? null : tokens.number(word);
    }

    private void checkSolutions(Axioms axioms, @Nullable Rational claimed) throws IOException {
        tokens.expect("SOL");
        boolean reached = claimed == null;
        for (int left = tokens.count(); left > 0; left--) {
            step = tokens.word("the name of a solution");
            LinearForm point = terms();
            if (!axioms.allows(point)) throw new ProofException("the solution is not feasible");
            reached |= claimed != null
                    && axioms.sense().sign() * objective.dot(point).compareTo(claimed) <= 0;
        }
        step = "";
        if (!reached) throw new ProofException("no solution reaches the claimed objective");
    }

    private void derive(Proof proof) throws IOException {
        step = tokens.word("a derived constraint");
        Relation claim = relation();
        tokens.expect("{");
        Rule rule = ViprText.RULES.get(tokens.choice(REASONS));
        Fact fact;
        if (rule == Rule.ASSUMPTION) {
            fact = proof.assume(claim);
        } else if (rule == Rule.JOIN) {
            fact = proof.join(claim, premise(proof), premise(proof), premise(proof), premise(proof));
        } else {
            LinearForm weights = pairs(tokens.count(), Integer.MAX_VALUE, "a constraint's index");
            List<Fact> premises = new ArrayList<>(weights.size());
            List<Rational> multipliers = new ArrayList<>(weights.size());
            for (int k = 0; k < weights.size(); k++) {
                premises.add(fact(proof, weights.index(k)));
                multipliers.add(weights.value(k));
            }
            fact = rule == Rule.ROUNDING
                    ? proof.round(claim, premises, multipliers)
                    : proof.combine(claim, premises, multipliers);
        }
        tokens.expect("}");
        String lastUse = tokens.word("the index of the last use");
        alive.put(fact.index(), fact);
        if (!lastUse.equals("-1")) {
            long expiry = tokens.below(lastUse, Integer.MAX_VALUE, "the index of the last use, or -1");
            expiries.add(expiry << 32 | fact.index());
        }
        while (!expiries.isEmpty() && expiries.element() >> 32 <= fact.index()) {
            alive.remove(expiries.remove().intValue());
        }
    }

    private Fact premise(Proof proof) throws IOException {
        return fact(proof, tokens.below(Integer.MAX_VALUE, "a constraint's index"));
    }

    private Fact fact(Proof proof, int index) {
        int given = proof.axioms().constraints().size();
        Fact fact = index < given ? proof.axiom(index) : alive.get(index);
        if (fact != null) return fact;
        throw new ProofException("constraint " + index
                + (index - given < proof.steps() ? " is used after its last use" : " has not been derived yet"));
    }

    private Relation relation() throws IOException {
        int sense = tokens.choice("L", "E", "G") - 1;
        Rational side = tokens.number();
        return new Relation(terms(), sense, side);
    }

    private LinearForm terms() throws IOException {
        String word = tokens.word("a count or OBJ");
        if (word.equalsIgnoreCase("OBJ")) return objective;
        return pairs(tokens.below(word, Integer.MAX_VALUE, "a count or OBJ"), variableCount, "a variable's index");
    }

    private LinearForm pairs(int count, int limit, String what) throws IOException {
        IntStream.Builder indices = IntStream.builder();
        List<Rational> values = new ArrayList<>();
        while (values.size() < count) {
            indices.add(tokens.below(limit, what));
            values.add(tokens.number());
        }
        try {
            return LinearForm.of(indices.build().toArray(), values);
        } catch (IllegalArgumentException repeated) {
            throw new TextFault(tokens.line(), "an index comes twice in one list");
        }
    }
}
