package dev.farkas.integer.gomory;

/** Hears of every step of the cutting-plane method, with enough to show it or to prove it. */
interface Journal {
    /** A relaxation has been set up with no cuts, and its rows are still in terms of the user's variables. */
    default void started(Relaxation relaxation) {}

    /** The relaxation has been solved to its lexicographically least vertex. */
    default void solved(Relaxation relaxation) {}

    /** The relaxation has no point. */
    default void emptied(Relaxation relaxation) {}

    /** A cut has been added. Later cuts name its slack among their premises. */
    default void added(Cut cut, Form slack) {}

    /** A cut has been dropped, and is a premise of no later one. */
    default void dropped(Form slack) {}

    /** Returns a journal that tells two others. */
    static Journal both(Journal first, Journal second) {
        return new Journal() {
            @Override
            public void started(Relaxation relaxation) {
                first.started(relaxation);
                second.started(relaxation);
            }

            @Override
            public void solved(Relaxation relaxation) {
                first.solved(relaxation);
                second.solved(relaxation);
            }

            @Override
            public void emptied(Relaxation relaxation) {
                first.emptied(relaxation);
                second.emptied(relaxation);
            }

            @Override
            public void added(Cut cut, Form slack) {
                first.added(cut, slack);
                second.added(cut, slack);
            }

            @Override
            public void dropped(Form slack) {
                first.dropped(slack);
                second.dropped(slack);
            }
        };
    }
}
