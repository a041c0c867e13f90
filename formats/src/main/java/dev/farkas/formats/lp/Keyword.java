package dev.farkas.formats.lp;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The headings of an LP file's sections, in all their spellings. */
enum Keyword {
    MINIMIZE("minimize", "minimise", "minimum", "min"),
    MAXIMIZE("maximize", "maximise", "maximum", "max"),
    CONSTRAINTS("subject to", "such that", "st", "s.t.", "st.", "s.t"),
    BOUNDS("bounds", "bound"),
    GENERAL("general", "generals", "gen", "integer", "integers", "int"),
    BINARY("binary", "binaries", "bin"),
    SEMI_CONTINUOUS(Keyword.SEMI_CONTINUOUS_WORD, "semis", "semi"),
    SOS("sos"),
    UNSUPPORTED("lazy constraints", "user cuts", "general constraints"),
    END("end");

    /** The one word with a hyphen in it. */
    static final String SEMI_CONTINUOUS_WORD = "semi-continuous";

    private static final Map<String, Keyword> BY_SPELLING = bySpelling();

    @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable
    private final List<String> spellings;

    Keyword(String... spellings) {
        this.spellings = List.of(spellings);
    }

    /** Returns the keyword that one word spells, or two with a space between them; or null. */
    static @Nullable Keyword of(String words) {
        return BY_SPELLING.get(words.toLowerCase(Locale.ROOT));
    }

    /** Tells whether some heading of two words starts with this one. */
    static boolean startsPair(Token word) {
        return word.is("subject") || word.is("such") || word.is("lazy") || word.is("user") || word.is("general");
    }

    boolean isSense() {
        return this == MINIMIZE || this == MAXIMIZE;
    }

    private static Map<String, Keyword> bySpelling() {
        Map<String, Keyword> all = new HashMap<>();
        for (Keyword keyword : values()) keyword.spellings.forEach(spelling -> all.put(spelling, keyword));
        return Map.copyOf(all);
    }
}
