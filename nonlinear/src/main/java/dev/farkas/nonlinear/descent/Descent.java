package dev.farkas.nonlinear.descent;

import dev.farkas.nlp.NonlinearCertificate;
import dev.farkas.nonlinear.LineSearch;
import dev.farkas.nonlinear.NonlinearOptions;
import dev.farkas.nonlinear.algebra.Vectors;
import dev.farkas.nonlinear.derivative.Tape;
import dev.farkas.nonlinear.verdict.Referee;
import dev.farkas.plugin.UsageException;
import dev.farkas.solve.Run;
import dev.farkas.solve.SolveException;
import java.util.BitSet;
import java.util.Locale;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The loop of every descent method: a direction, and then a step along it. Bounds are kept by Bertsekas's projection: a
 * variable that the gradient presses against a near bound goes to it, and the direction is chosen for the rest.
 */
final class Descent {
    /** The first error at which a verdict is asked for. */
    static final double TOLERANCE = 1e-8;

    /** So many steps in a row that lessen neither the value nor the error show that rounding allows no more. */
    private static final int PATIENCE = 30;

    private static final double NEAR_BOUND = 1e-6;
    private static final int MOST_HALVINGS = 100;

    private final Landscape landscape;
    private final Tape tape;
    private final Run run;
    private final Compass compass;
    private final LineSearch lineSearch;
    private final boolean fullStep;
    private Spot here;
    private double lastGain;
    private int iterations;

    Descent(Landscape landscape, double[] start, NonlinearOptions.Method method, Tape tape, Run run) {
        this.landscape = landscape;
        this.tape = tape;
        this.run = run;
        compass = Compass.of(method, landscape, run.configuration());
        lineSearch = run.configuration().create(NonlinearOptions.LINE_SEARCH);
        fullStep = run.configuration().get(NonlinearOptions.FULL_STEP);
        if (fullStep && method != NonlinearOptions.Method.NEWTON) throw new UsageException("full-step is for newton");
        here = new Spot(landscape, start);
        if (!here.isDefined()) throw tape.undefined();
        report(0);
    }

    double[] point() {
        return here.x;
    }

    double error() {
        return here.error();
    }

    /** Goes on from some point, on a landscape that may have changed. */
    void restart(double[] x) {
        compass.reset();
        lastGain = 0;
        here = new Spot(landscape, x);
        if (!here.isDefined()) throw tape.undefined();
    }

    /** Descends to ever smaller errors until there is a verdict. */
    NonlinearCertificate conclude(Referee referee, Supplier<@Nullable NonlinearCertificate> verdict) {
        double tolerance = TOLERANCE;
        while (true) {
            boolean reached = descend(tolerance);
            if (escape()) continue;
            NonlinearCertificate found = verdict.get();
            if (found != null) return found;
            if (!reached || here.error() == 0) throw referee.stuck("no step makes progress");
            tolerance = here.error() / 100;
        }
    }

    /** Descends until the error is small enough, or tells that it cannot. The landscape is left at the last point. */
    boolean descend(double tolerance) {
        double leastError = here.error();
        for (int idle = 0; !(here.error() <= tolerance); idle++) {
            if (idle == PATIENCE) return false;
            startIteration();
            double before = here.value;
            if (!step()) return false;
            if (fullStep || here.error() < leastError || before - here.value > 1e-14 * Math.abs(before)) idle = -1;
            leastError = Math.min(leastError, here.error());
        }
        return true;
    }

    private void startIteration() {
        if (iterations++ == compass.mostIterations()) {
            throw run.budget().stop(compass.mostIterations() + " iterations gave no verdict");
        }
        run.budget().startIteration();
    }

    private boolean step() {
        BitSet held = held();
        double[] gradient = here.gradient().clone();
        held.stream().forEach(j -> gradient[j] = 0);
        double[] direction = compass.direction(gradient, held);
        if (direction != null && follow(direction, held, true)) return true;
        if (fullStep) return false;
        compass.reset();
        return follow(Vectors.scaled(-1, gradient), held, false);
    }

    private BitSet held() {
        BitSet held = new BitSet();
        double near = Math.min(NEAR_BOUND, here.error());
        double[] gradient = here.gradient();
        for (int j = 0; j < gradient.length; j++) {
            if (here.room(j, -gradient[j]) <= near) held.set(j);
        }
        return held;
    }

    private boolean follow(double[] direction, BitSet held, boolean scaled) {
        double[] gradient = here.gradient();
        held.stream().forEach(j -> direction[j] = -Math.copySign(here.room(j, -gradient[j]), gradient[j]));
        double slope = here.slope(direction);
        if (!(slope < 0 || fullStep)) return false;
        // With no scale to go by, expect to gain a little more than the last step did.
        double guess = scaled ? 1 : lastGain > 0 ? 2 * lastGain / -slope : 1 / Math.max(1, Vectors.largest(direction));
        Ray ray = new Ray(landscape, here, direction, guess);
        double step = fullStep ? 1 : lineSearch.step(ray);
        if (!(step >= 0 && Double.isFinite(step))) {
            throw new SolveException("the line search '" + lineSearch.name() + "' chose the step " + step);
        }
        for (int halvings = 0; step > 0 && halvings < MOST_HALVINGS; halvings++) {
            if (ray.at(step).isDefined()) {
                lastGain = -step * slope;
                return moveTo(ray.at(step), held, step);
            }
            step /= 2;
        }
        return stay();
    }

    /** Leaves a saddle or a maximum along a direction of negative curvature, if the method can find one. */
    boolean escape() {
        BitSet held = held();
        double[] direction = compass.escape(held, here.x.length);
        if (direction == null) return false;
        Ray ray = new Ray(landscape, here, direction, 1);
        double clearly = here.value - 1e-10 * (1 + Math.abs(here.value));
        for (double length = 1; length > 1e-5; length /= 2) {
            for (double step : new double[] {length, -length}) {
                if (!(ray.value(step) < clearly && ray.at(step).isDefined())) continue;
                startIteration();
                run.count("saddles_left", 1);
                return moveTo(ray.at(step), held, step);
            }
        }
        return stay();
    }

    private boolean moveTo(Spot next, BitSet held, double step) {
        double[] move = Vectors.along(next.x, -1, here.x);
        if (Vectors.largest(move) == 0) return stay();
        double[] change = Vectors.along(next.gradient(), -1, here.gradient());
        held.stream().forEach(j -> change[j] = 0);
        compass.moved(move, change);
        here = next;
        report(step);
        return true;
    }

    /** Brings the landscape back from a search that found nothing. */
    private boolean stay() {
        here = new Spot(landscape, here.x);
        if (!here.isDefined()) throw tape.undefined();
        return false;
    }

    private void report(double step) {
        landscape.report(() -> String.format(Locale.ROOT, "gradient %.2e  step %.3g", here.error(), step));
    }
}
