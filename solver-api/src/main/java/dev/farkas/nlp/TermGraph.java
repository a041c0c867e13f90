package dev.farkas.nlp;

import dev.farkas.digest.Digest;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;

/**
 * The distinct terms of a program, numbered so that each comes after its operands. The variables come first, in their
 * own order.
 */
public final class TermGraph {
    private final List<Term> terms = new ArrayList<>();
    private final List<int[]> operands = new ArrayList<>();
    private final int[] roots;

    TermGraph(List<NonlinearVariable> variables, List<Term> functions) {
        IdentityHashMap<Term, Integer> numbers = new IdentityHashMap<>();
        for (Term variable : variables) add(variable, numbers);
        roots = new int[functions.size()];
        Deque<Term> open = new ArrayDeque<>();
        for (int f = 0; f < roots.length; f++) {
            open.push(functions.get(f));
            while (!open.isEmpty()) visit(open, numbers);
            roots[f] = Objects.requireNonNull(numbers.get(functions.get(f)));
        }
    }

    /** Numbers the top term if its operands have numbers, or else puts those above it. */
    private void visit(Deque<Term> open, IdentityHashMap<Term, Integer> numbers) {
        Term term = open.element();
        if (numbers.containsKey(term)) {
            open.pop();
            return;
        }
        if (term.operator() == Operator.VARIABLE) {
            throw new IllegalArgumentException("a term has a variable of another program");
        }
        int depth = open.size();
        for (int k = term.operandCount() - 1; k >= 0; k--) {
            if (!numbers.containsKey(term.operand(k))) open.push(term.operand(k));
        }
        if (open.size() == depth) add(open.pop(), numbers);
    }

    private void add(Term term, IdentityHashMap<Term, Integer> numbers) {
        int[] own = new int[term.operandCount()];
        Arrays.setAll(own, k -> Objects.requireNonNull(numbers.get(term.operand(k))));
        numbers.put(term, terms.size());
        terms.add(term);
        operands.add(own);
    }

    void addTo(Digest digest) {
        for (int root : roots) digest.add(root);
        for (int node = 0; node < size(); node++) {
            Term term = term(node);
            digest.add(term.operator().name()).add(term.constant()).add(term.operandCount());
            for (int k = 0; k < term.operandCount(); k++) {
                digest.add(operand(node, k));
                if (term.operator() == Operator.SUM) digest.add(term.weight(k));
            }
        }
    }

    /** Returns the number of nodes. */
    public int size() {
        return terms.size();
    }

    /** Returns the term at a node. */
    public Term term(int node) {
        return terms.get(node);
    }

    /** Returns the node of one operand of a node. */
    public int operand(int node, int index) {
        return operands.get(node)[index];
    }

    /** Returns the node of a row's function. */
    public int row(int row) {
        return roots[row];
    }

    /** Returns the node of the objective. */
    public int objective() {
        return roots[roots.length - 1];
    }
}
