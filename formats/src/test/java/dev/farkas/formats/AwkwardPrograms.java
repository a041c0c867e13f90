package dev.farkas.formats;

import dev.farkas.linear.BulkBuilder;
import dev.farkas.linear.LinearProgram;
import dev.farkas.linear.Sense;
import dev.farkas.number.Rational;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;

/** Small seeded programs made of whatever a file format is likely to lose. */
final class AwkwardPrograms {
    private static final List<String> NAMES = List.of(
            "x",
            "y",
            "a b",
            "a_b",
            " ",
            "1",
            "2x",
            "e1",
            "E+1",
            ".",
            "-",
            "x[1]",
            "a:b",
            "a\\b",
            "*",
            "$",
            "\"",
            "\n",
            "\0",
            "\u00a0",
            "\ufeff",
            "\ud83d",
            "\ud83d\ude00",
            "\u00e9",
            "\u2212",
            "obj",
            "c1",
            "end",
            "st",
            "subject",
            "to",
            "free",
            "inf",
            "NaN",
            "general",
            "constraints",
            "semi-continuous",
            "RHS",
            "BOUND",
            "MARKER",
            "'MARKER'",
            "ENDATA",
            "long".repeat(70));

    private final Random random;

    private AwkwardPrograms(long seed) {
        random = new Random(seed);
    }

    static LinearProgram of(long seed, boolean rowsMayCross) {
        return new AwkwardPrograms(seed).program(rowsMayCross);
    }

    private LinearProgram program(boolean rowsMayCross) {
        BulkBuilder builder = LinearProgram.bulkBuilder()
                .setName(name(new HashSet<>()))
                .setObjectiveName(name(new HashSet<>()))
                .setSense(random.nextBoolean() ? Sense.MINIMIZE : Sense.MAXIMIZE)
                .setConstant(number());
        Set<String> taken = new HashSet<>();
        for (int j = 0, count = random.nextInt(6); j < count; j++) {
            builder.addVariable(name(taken), 0, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
            builder.setCost(j, number()).setInteger(j, random.nextBoolean());
            if (random.nextInt(3) > 0) builder.setLower(j, number());
            if (random.nextBoolean()) builder.setUpper(j, number());
        }
        taken.clear();
        for (int i = 0, count = random.nextInt(6); i < count; i++) {
            builder.addRow(name(taken));
            Rational first = number();
            Rational second = random.nextInt(4) == 0 ? first : number();
            boolean swap = !rowsMayCross && first.compareTo(second) > 0;
            if (random.nextInt(3) > 0) builder.setRowLower(i, swap ? second : first);
            if (random.nextInt(3) > 0) builder.setRowUpper(i, swap ? first : second);
            for (int j = 0; j < builder.variableCount(); j++) {
                switch (random.nextInt(3)) {
                    case 0 -> builder.addEntry(i, j, number());
                    case 1 -> builder.addEntry(i, j, number().doubleValue());
                    default -> {}
                }
            }
        }
        return builder.build();
    }

    private String name(Set<String> taken) {
        String name = "";
        do {
            name += NAMES.get(random.nextInt(NAMES.size()));
        } while (!taken.add(name));
        return name;
    }

    private Rational number() {
        Rational size = switch (random.nextInt(8)) {
            case 0, 1 -> Rational.ZERO;
            case 2 -> Rational.of(random.nextInt(4));
            case 3 -> Rational.of(random.nextInt(1000), 1 + random.nextInt(30));
            case 4 -> Rational.parse("1e" + (18 + random.nextInt(15)));
            case 5 -> Rational.ofDecimal(random.nextDouble());
            case 6 -> Rational.ofDecimal(Math.scalb(1.0, random.nextInt(2000) - 1074));
            default -> Rational.parse("0.1234567890123456789012" + random.nextInt(10));
        };
        return random.nextBoolean() ? size : size.negate();
    }
}
