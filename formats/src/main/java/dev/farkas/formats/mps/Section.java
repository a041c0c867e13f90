package dev.farkas.formats.mps;

import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The sections of an MPS file, with those that Farkas knows only so as to refuse them by name. */
enum Section {
    NAME,
    OBJSENSE,
    OBJSENS,
    OBJNAME,
    ROWS,
    COLUMNS,
    RHS,
    RANGES,
    BOUNDS,
    ENDATA,
    QUADOBJ,
    QMATRIX,
    QSECTION,
    QCMATRIX("quadratic constraints"),
    CSECTION("conic constraints"),
    SOS("special ordered sets"),
    SETS("special ordered sets"),
    INDICATORS("indicator constraints"),
    LAZYCONS("lazy constraints"),
    USERCUTS("user cuts"),
    GENCONS("general constraints"),
    PWLOBJ("a piecewise linear objective");

    private static final Map<String, Section> BY_KEYWORD =
            Arrays.stream(values()).collect(Collectors.toUnmodifiableMap(Section::name, Function.identity()));

    /** What the section holds, if that is not supported. */
    final @Nullable String unsupported;

    Section() {
        this(null);
    }

    Section(@Nullable String unsupported) {
        this.unsupported = unsupported;
    }

    static @Nullable Section of(String keyword) {
        return BY_KEYWORD.get(keyword.toUpperCase(Locale.ROOT));
    }

    /** Tells whether its one value may share the line of its keyword. */
    boolean isSetting() {
        return this == NAME || this == OBJSENSE || this == OBJSENS || this == OBJNAME;
    }

    boolean isQuadratic() {
        return this == QUADOBJ || this == QMATRIX || this == QSECTION;
    }
}
