package dev.farkas.simplex.engine;

/** The two simplex methods. */
public enum Method {
    PRIMAL,
    DUAL;

    public Method other() {
        return this == PRIMAL ? DUAL : PRIMAL;
    }
}
