package dev.farkas.benchmarks.factorisation;

import org.openjdk.jmh.annotations.AuxCounters;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/**
 * Mean microseconds by kind of call, which JMH reads after each iteration. The kinds cannot be benchmarks of their own:
 * what a solve costs depends on the updates before it.
 */
@State(Scope.Thread)
@AuxCounters(AuxCounters.Type.EVENTS)
public class CallTimes {
    private Replay.Clock factorising = new Replay.Clock();
    private Replay.Clock solving = new Replay.Clock();
    private Replay.Clock updating = new Replay.Clock();

    @Setup(Level.Iteration)
    public void reset() {
        factorising = new Replay.Clock();
        solving = new Replay.Clock();
        updating = new Replay.Clock();
    }

    void add(Replay replay) {
        factorising.add(replay.factorising);
        solving.add(replay.solving);
        updating.add(replay.updating);
    }

    public double factorise() {
        return factorising.nanos / 1e3 / factorising.calls;
    }

    public double solve() {
        return solving.nanos / 1e3 / solving.calls;
    }

    public double update() {
        return updating.nanos / 1e3 / updating.calls;
    }

    /** Returns the time of all calls, for each pivot. */
    public double pivot() {
        return (factorising.nanos + solving.nanos + updating.nanos) / 1e3 / updating.calls;
    }
}
