package dev.farkas.formats.vipr;

import dev.farkas.linear.Sense;
import dev.farkas.number.Rational;
import dev.farkas.proof.Axioms;
import dev.farkas.proof.LinearForm;
import dev.farkas.proof.Relation;
import dev.farkas.proof.Rule;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Spells the parts of a VIPR file. */
final class ViprText {
    static final List<Rule> RULES = List.of(Rule.values());

    private static final int NAMES_A_LINE = 8;

    private ViprText() {}

    /** VIPR has no quotes, so a name loses its white space. */
    static String word(String name) {
        String word = name.replaceAll("(?U)[\\s\\p{Cntrl}]", "");
        return word.isEmpty() ? "_" : word;
    }

    static String reason(Rule rule) {
        return switch (rule) {
            case ASSUMPTION -> "asm";
            case COMBINATION -> "lin";
            case ROUNDING -> "rnd";
            case JOIN -> "uns";
        };
    }

    static StringBuilder append(StringBuilder text, LinearForm form) {
        text.append(form.size());
        for (int k = 0; k < form.size(); k++) {
            text.append(' ').append(form.index(k)).append(' ').append(form.value(k));
        }
        return text;
    }

    /** Appends a constraint without its name. The objective, unless it is zero, is abbreviated. */
    static StringBuilder append(StringBuilder text, Relation relation, LinearForm objective) {
        text.append("LEG".charAt(relation.sense() + 1))
                .append(' ')
                .append(relation.side())
                .append(' ');
        return objective.size() > 0 && relation.terms().equals(objective)
                ? text.append("OBJ")
                : append(text, relation.terms());
    }

    /** Writes all that comes before the derivations. */
    static void writeHead(Axioms axioms, @Nullable LinearForm optimum, Writer out) throws IOException {
        List<String> names = axioms.variableNames();
        out.write("VER 1.0\nVAR " + names.size());
        writeWords(names.stream().map(ViprText::word).toList(), out);
        List<String> integers = IntStream.range(0, names.size())
                .filter(axioms::isInteger)
                .mapToObj(Integer::toString)
                .toList();
        out.write("INT " + integers.size());
        writeWords(integers, out);
        out.write(axioms.sense() == Sense.MAXIMIZE ? "OBJ max\n" : "OBJ min\n");
        out.append(append(new StringBuilder(), axioms.objective()));
        List<Relation> constraints = axioms.constraints();
        long bounds = constraints.stream()
                .map(Relation::terms)
                .takeWhile(terms -> terms.size() == 1 && terms.value(0).equals(Rational.ONE))
                .count();
        out.write("\nCON " + constraints.size() + " " + bounds + "\n");
        for (int i = 0; i < constraints.size(); i++) {
            StringBuilder line =
                    new StringBuilder(i < bounds ? "b" : "c").append(i).append(' ');
            out.append(append(line, constraints.get(i), LinearForm.ZERO).append('\n'));
        }
        if (optimum == null) {
            out.write("RTP infeas\nSOL 0\n");
        } else {
            Rational value = axioms.objective().dot(optimum);
            out.write("RTP range " + value + " " + value + "\nSOL 1\n");
            out.append(append(new StringBuilder("best "), optimum).append('\n'));
        }
    }

    /** Each line is indented, so that a name that starts with % is no comment. */
    private static void writeWords(List<String> words, Writer out) throws IOException {
        for (int k = 0; k < words.size(); k++) {
            out.append(k % NAMES_A_LINE == 0 ? "\n " : " ").append(words.get(k));
        }
        out.write('\n');
    }
}
