package dev.farkas.solve;

import java.util.function.Consumer;

/** Hears from a running solve, on the solve's own thread. Every method has a default that does nothing. */
public interface Listener {
    /** Returns a listener that wants a trace, and hands each step to a consumer. */
    static Listener tracing(Consumer<String> steps) {
        return new Listener() {
            @Override
            public boolean wantsTrace() {
                return true;
            }

            @Override
            public void trace(String text) {
                steps.accept(text);
            }
        };
    }

    /** Called every so much work, which can be a thousand times a second; a display should thin the calls out. */
    default void progress(Progress progress) {}

    /** Tells whether {@link #trace} is wanted. Tracing slows a solve down, but does not change its steps. */
    default boolean wantsTrace() {
        return false;
    }

    /** Receives the description of one step, for a person to read. It may have several lines. */
    default void trace(String text) {}
}
