package dev.farkas.formats.vipr;

import dev.farkas.formats.text.Excerpt;
import dev.farkas.linear.LinearProgram;
import dev.farkas.number.Rational;
import dev.farkas.proof.Axioms;
import dev.farkas.proof.LinearForm;
import dev.farkas.proof.ProofException;
import dev.farkas.proof.Relation;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/** Tells whether the axioms of a proof are a model, whatever the order of their variables and constraints. */
final class SameModel {
    private SameModel() {}

    /** Throws a {@link ProofException} that names the first difference, if there is one. */
    static void require(Axioms stated, LinearProgram program) {
        Axioms model = Axioms.of(program);
        int[] place = places(stated.variableNames(), model.variableNames());
        for (int j = 0; j < place.length; j++) {
            if (stated.isInteger(j) != model.isInteger(place[j])) {
                throw differs(Excerpt.quote(stated.variableNames().get(j)) + " is an integer in only one of them");
            }
        }
        if (stated.sense() != model.sense() || !moved(stated.objective(), place).equals(model.objective())) {
            throw differs("the objectives differ");
        }
        Set<Relation> unmet = new HashSet<>();
        model.constraints().forEach(constraint -> unmet.addAll(inequalities(constraint, constraint.terms())));
        Set<Relation> known = new HashSet<>(unmet);
        for (int i = 0; i < stated.constraints().size(); i++) {
            Relation constraint = stated.constraints().get(i);
            List<Relation> sides = inequalities(constraint, moved(constraint.terms(), place));
            if (!known.containsAll(sides)) throw differs("the model lacks the proof's constraint " + i);
            sides.forEach(unmet::remove);
        }
        if (!unmet.isEmpty()) throw differs("the proof lacks " + unmet.size() + " of the model's bounds and sides");
    }

    private static int[] places(List<String> stated, List<String> names) {
        if (stated.size() != names.size()) {
            throw differs("it has " + stated.size() + " variables, and the model " + names.size());
        }
        Map<String, Deque<Integer>> byName = new HashMap<>();
        for (int j = 0; j < names.size(); j++) {
            byName.computeIfAbsent(ViprText.word(names.get(j)), name -> new ArrayDeque<>(1))
                    .add(j);
        }
        int[] place = new int[names.size()];
        for (int j = 0; j < place.length; j++) {
            Deque<Integer> found = byName.get(ViprText.word(stated.get(j)));
            if (found == null || found.isEmpty()) throw differs("the model lacks " + Excerpt.quote(stated.get(j)));
            place[j] = found.remove();
        }
        return place;
    }

    private static LinearForm moved(LinearForm form, int[] place) {
        return LinearForm.of(
                IntStream.range(0, form.size()).map(k -> place[form.index(k)]).toArray(),
                IntStream.range(0, form.size()).mapToObj(form::value).toList());
    }

    /** Returns the one or two inequalities of a constraint, each as a ≥, but for those that say nothing. */
    private static List<Relation> inequalities(Relation constraint, LinearForm terms) {
        List<Relation> sides = new ArrayList<>(2);
        if (constraint.sense() >= 0) sides.add(new Relation(terms, 1, constraint.side()));
        if (constraint.sense() <= 0) {
            sides.add(new Relation(
                    terms.times(Rational.ONE.negate()), 1, constraint.side().negate()));
        }
        sides.removeIf(side -> terms.size() == 0 && !side.isAbsurd());
        return sides;
    }

    private static ProofException differs(String how) {
        return new ProofException("the proof is about another model: " + how);
    }
}
