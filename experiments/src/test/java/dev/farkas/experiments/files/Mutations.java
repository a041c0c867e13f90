package dev.farkas.experiments.files;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Alters a text by words and lines, which leaves more of it valid than changes of bytes do. */
final class Mutations {
    private static final Pattern WORD = Pattern.compile("-?\\d[\\d./]*+(?:[eE][-+]?\\d++)?|[A-Za-z_]++|\\S");
    private static final Pattern NUMBER = Pattern.compile("-?\\d[\\d./]*+(?:[eE][-+]?\\d++)?");
    private static final List<String> NUMBERS = List.of("""
            0 1 -1 2 3 4 -2 7 0.5 -0.0 1e-7 1e-300 5e-324 1e-400 1e15 1e20 -1e30 1e308 -1e308 1e400 1e9999
            999999999 2147483647 2147483648 9223372036854775807 1/3 1/0 "1/3" "1e400" "-1e-400" inf -inf nan 1,5
            """.split("\\s"));
    private static final List<String> WORDS = List.of("""
            \n [ ] { } " , ; : * - = <= \0 \u00a0 \u0130 null true [] {} "" optimal infeasible unbounded limit \
            stationary locally_infeasible asm lin rnd uns OBJ sep=""".split(" "));

    private Mutations() {}

    static String of(String original, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        String text = original;
        do {
            text = random.nextInt(6) == 0 ? ofLines(text, random) : ofWords(text, random);
        } while (random.nextBoolean());
        return text;
    }

    private static String ofLines(String text, SplittableRandom random) {
        List<String> lines = new ArrayList<>(List.of(text.split("\n", -1)));
        int place = random.nextInt(lines.size());
        String line = random.nextBoolean() ? lines.remove(place) : lines.get(place);
        if (random.nextBoolean()) lines.add(random.nextInt(lines.size() + 1), line);
        return String.join("\n", lines);
    }

    private static String ofWords(String text, SplittableRandom random) {
        boolean numeric = random.nextInt(3) > 0;
        List<MatchResult> words =
                (numeric ? NUMBER : WORD).matcher(text).results().toList();
        if (words.isEmpty()) return text;
        MatchResult word = any(words, random);
        String replacement = switch (random.nextInt(5)) {
            case 0 -> any(words, random).group();
            case 1 -> numeric ? "-" + word.group() : "";
            default -> any(numeric ? NUMBERS : WORDS, random);
        };
        return text.substring(0, word.start()) + replacement + text.substring(word.end());
    }

    private static <T> T any(List<T> choices, SplittableRandom random) {
        return choices.get(random.nextInt(choices.size()));
    }
}
