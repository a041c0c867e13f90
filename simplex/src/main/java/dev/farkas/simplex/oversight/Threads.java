package dev.farkas.simplex.oversight;

/** Keeps a helper thread from outliving its solve. */
public final class Threads {
    private Threads() {}

    /** Waits for a thread to end. An interrupt of the caller stays set, since that is what stops the helper. */
    public static void awaitEnd(Thread helper) {
        while (helper.isAlive()) {
            try {
                helper.join();
            } catch (InterruptedException stop) {
                Thread.currentThread().interrupt();
            }
        }
    }
}
