package dev.farkas.duality.sensitivity;

import dev.farkas.duality.program.Items;
import dev.farkas.duality.program.Solves;
import dev.farkas.linear.LinearCertificate;
import dev.farkas.linear.LinearProgram;
import dev.farkas.number.Rational;
import dev.farkas.number.RealVector;
import dev.farkas.plugin.UsageException;
import dev.farkas.problem.Precision;
import dev.farkas.problem.Status;
import dev.farkas.simplex.Basis;
import dev.farkas.simplex.algebra.Entries;
import dev.farkas.solve.Result;
import dev.farkas.solve.Settings;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * How far the numbers of a program can move before its optimal basis changes. Each range takes one solve with the
 * basis, and is computed when it is asked for. One instance must not be used by two threads at once.
 *
 * <p>A range holds for one number at a time, and for this basis: at a degenerate optimum the point or the duals may
 * stay the same over a wider one.
 */
public final class Sensitivity {
    /** The changes of a row's side for which its dual is sure to hold. Degeneracy makes it anything but both. */
    public enum DualHolds {
        /** For a small change either way. */
        BOTH_WAYS,
        /** For an increase; any decrease changes the basis. */
        UPWARDS_ONLY,
        /** For a decrease; any increase changes the basis. */
        DOWNWARDS_ONLY,
        /** Any change of the side changes the basis. */
        NEITHER_WAY
    }

    private final LinearProgram program;
    private final Settings settings;
    private final Basis basis;
    private final SolvedBasis solved;
    private final Items items;
    private final Rational sense;
    private final Map<Integer, Range> rhsRanges = new HashMap<>();

    private Sensitivity(LinearProgram program, Basis basis, Settings settings) {
        this.program = program;
        this.settings = settings;
        this.basis = basis;
        solved = new SolvedBasis(program, basis, settings.precision(), settings.newBudget());
        items = solved.items;
        sense = Rational.of(program.sense().sign());
    }

    /**
     * Analyses the optimum that a simplex algorithm has found, exactly if the solve was exact.
     *
     * @throws UsageException if the result is not optimal, or has no basis
     */
    public static Sensitivity of(Result<LinearCertificate> result) {
        return of(result, Settings.defaults().withPrecision(result.precision()));
    }

    /**
     * Analyses an optimum with some settings, whose precision and limits hold for all that is asked of it. A limit is a
     * {@link dev.farkas.solve.LimitException}.
     *
     * @throws UsageException if the result is not optimal, or has no basis
     */
    public static Sensitivity of(Result<LinearCertificate> result, Settings settings) {
        if (!(result.problem() instanceof LinearProgram program)) {
            throw new UsageException("sensitivity needs the result of a linear program");
        }
        Solves.requireContinuous(program);
        if (result.status() != Status.OPTIMAL) {
            throw new UsageException("sensitivity needs an optimum, and the status is " + result.status());
        }
        Basis basis = result.attachment(Basis.class)
                .orElseThrow(() ->
                        new UsageException("sensitivity needs a basis, and " + result.algorithm() + " leaves none"));
        Sensitivity sensitivity = new Sensitivity(program, basis, settings);
        if (sensitivity.isExact() && !(sensitivity.solved.isPrimalFeasible() && sensitivity.solved.isDualFeasible())) {
            throw new UsageException("the basis is not exactly optimal; solve with the same exact settings");
        }
        return sensitivity;
    }

    /** Returns the value of each variable. */
    public RealVector values() {
        return vector(program.variableCount(), solved.point::exact);
    }

    /** Returns the activity of each row. */
    public RealVector activities() {
        return vector(program.rowCount(), i -> solved.point.exact(item(i)));
    }

    /** Returns each row's dual, or shadow price: the change of the objective per unit of its {@linkplain #rhs side}. */
    public RealVector duals() {
        return vector(
                program.rowCount(), i -> solved.reducedCosts.exact(item(i)).multiply(sense));
    }

    /** Returns each variable's reduced cost, in the program's own sense. */
    public RealVector reducedCosts() {
        return vector(program.variableCount(), j -> solved.reducedCosts.exact(j).multiply(sense));
    }

    /** Returns a row's right-hand side: of two sides, the one that is tight or else the nearer. A free row has none. */
    public Optional<Rational> rhs(int row) {
        return Optional.ofNullable(items.bound(item(row), activeSide(item(row))));
    }

    /** Returns the distance from a row's activity to its {@link #rhs}. */
    public Optional<Rational> slack(int row) {
        return rhs(row).map(side -> solved.room(activeSide(item(row))).exact(item(row)));
    }

    /** Returns the values of a variable's cost over which the basis stays optimal. */
    public Range costRange(int variable) {
        Objects.checkIndex(variable, program.variableCount());
        return solved.dualRange(costEffect(variable))
                .mapped(program.costs().exact(variable), sense)
                .shown(isExact());
    }

    /**
     * Returns the values of a row's {@link #rhs} over which the basis stays optimal. An equation moves both its sides.
     */
    public Range rhsRange(int row) {
        return rhsRanges.computeIfAbsent(row, this::findRhsRange).shown(isExact());
    }

    private Range findRhsRange(int row) {
        int item = item(row);
        int way = activeSide(item);
        Rational side = items.bound(item, way);
        if (side == null) return Range.EVERYTHING;
        if (solved.isBasic(item)) {
            Rational activity = side.subtract(solved.room(way).exact(item).multiply(Rational.of(way)));
            return items.isFixed(item)
                    ? new Range(side, side)
                    : way > 0 ? new Range(activity, null) : new Range(null, activity);
        }
        Range range = solved.primalRange(solved.vectors.edge(item)).mapped(side, Rational.ONE);
        if (items.isFixed(item)) return range;
        return range.intersection(
                way > 0 ? new Range(items.bound(item, -1), null) : new Range(null, items.bound(item, 1)));
    }

    /** Tells whether degeneracy makes a row's dual one-sided. */
    public DualHolds dualHolds(int row) {
        Range range = rhsRange(row);
        boolean down = rhs(row).filter(side -> side.equals(range.end(-1))).isEmpty();
        boolean up = rhs(row).filter(side -> side.equals(range.end(1))).isEmpty();
        if (up) return down ? DualHolds.BOTH_WAYS : DualHolds.UPWARDS_ONLY;
        return down ? DualHolds.DOWNWARDS_ONLY : DualHolds.NEITHER_WAY;
    }

    /**
     * Returns the values of one matrix entry, around its own, over which the basis stays optimal. An end at which the
     * basis becomes singular is not itself included.
     *
     * <p>A change δ adds δ·x to the row and takes δ·y from the variable's cost, where x and y are the variable's value
     * and the row's dual after the change. Solving for those is the Sherman–Morrison formula: both are the old ones
     * times τ/δ, where τ = δ / (1 + δ·g) and g is the variable's change per unit of the row's side. So two ratio tests
     * limit τ.
     */
    public Range entryRange(int row, int variable) {
        int item = item(row);
        Objects.checkIndex(variable, program.variableCount());
        Entries edge = solved.isBasic(item) ? other -> other == item ? -1 : 0 : solved.vectors.edge(item);
        Range tau = solved.primalRange(edge)
                .dividedBy(solved.point.exact(variable).negate())
                .intersection(solved.dualRange(costEffect(variable))
                        .dividedBy(solved.reducedCosts.exact(item).negate()));
        Rational g = edge.exact(variable);
        return new Range(change(tau, -1, g), change(tau, 1, g))
                .mapped(program.entry(row, variable), Rational.ONE)
                .shown(isExact());
    }

    /** Returns δ = τ / (1 - τ·g) at one end of a range of τ, or null if δ grows without limit on the way there. */
    private static @Nullable Rational change(Range tau, int way, Rational g) {
        Rational end = tau.end(way);
        if (end == null) return way * g.signum() < 0 ? Rational.of(-1).divide(g) : null;
        Rational divisor = Rational.ONE.subtract(end.multiply(g));
        return divisor.signum() > 0 ? end.divide(divisor) : null;
    }

    /** Tells whether this optimum is the only one, and shows another if it is not. It takes a solve or a few. */
    public Uniqueness uniqueness() {
        return Uniqueness.of(program, basis, solved, new Solves(settings));
    }

    /** Starts asking what becomes of the optimum when the program changes. */
    public WhatIf whatIf() {
        return new WhatIf(program, basis, settings, row -> activeSide(item(row)));
    }

    private Entries costEffect(int variable) {
        return solved.isBasic(variable) ? solved.vectors.costEffect(variable) : other -> other == variable ? 1 : 0;
    }

    private int activeSide(int item) {
        return switch (solved.vectors.status(item)) {
            case AT_LOWER -> -1;
            case AT_UPPER -> 1;
            default -> solved.room(-1).get(item) < solved.room(1).get(item) ? -1 : 1;
        };
    }

    private int item(int row) {
        return program.variableCount() + Objects.checkIndex(row, program.rowCount());
    }

    private boolean isExact() {
        return settings.precision() == Precision.EXACT;
    }

    private RealVector vector(int size, IntFunction<Rational> entry) {
        Rational[] values = new Rational[size];
        Arrays.setAll(values, entry);
        return Items.vector(values, isExact());
    }
}
