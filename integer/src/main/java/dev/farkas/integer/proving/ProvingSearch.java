package dev.farkas.integer.proving;

import dev.farkas.integer.IntegerOptions;
import dev.farkas.integer.model.Mip;
import dev.farkas.integer.oversight.Supervised;
import dev.farkas.integer.part.BranchingRule;
import dev.farkas.integer.proof.Argument;
import dev.farkas.integer.proof.Range;
import dev.farkas.integer.tree.NodeQueue;
import dev.farkas.linear.LinearCertificate;
import dev.farkas.linear.LinearProgram;
import dev.farkas.number.Rational;
import dev.farkas.number.RealVector;
import dev.farkas.problem.Precision;
import dev.farkas.proof.Fact;
import dev.farkas.proof.Relation;
import dev.farkas.simplex.engine.Tolerances;
import dev.farkas.simplex.engine.Verdict;
import dev.farkas.simplex.oversight.StepText;
import dev.farkas.simplex.solver.InnerSimplex;
import dev.farkas.solve.LimitException;
import dev.farkas.solve.Run;
import dev.farkas.solve.SolveException;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Branch-and-bound on the user's own rows, in which every node is closed by a step of the proof.
 *
 * <p>Doubles choose the branches, which are valid whatever they say. A node that looks closed is closed from its
 * rounded duals; where that fails, an exact LP closes it, finds a better point, or shows where to branch.
 */
public final class ProvingSearch {
    /** The share of the heap that the open nodes may fill, and the size of one with its facts but not its basis. */
    private static final double FULL = 0.5;

    private static final int NODE_BYTES = 1000;

    final Run run;
    final ExactIncumbent best;
    final ProofHistory gains;
    final SplittableRandom random;
    long nodes;

    private final LinearProgram program;
    private final Argument argument;
    private final NodeQueue<ProofNode> open;
    private final Supervised<BranchingRule> rule;
    private @Nullable ProofNode lastSplit;
    private @Nullable Fact conclusion;
    private boolean unbounded;
    private double bound = Double.NEGATIVE_INFINITY;

    private ProvingSearch(LinearProgram program, Run run) {
        this.program = program;
        this.run = run;
        argument = new Argument(program, run);
        best = new ExactIncumbent(program, argument, run.configuration().get(IntegerOptions.INTEGRAL_OBJECTIVE));
        gains = new ProofHistory(program.variableCount());
        random = new SplittableRandom(run.configuration().seed());
        open = new NodeQueue<>(run, best::cutoff);
        rule = Supervised.of("the branching rule", IntegerOptions.BRANCHING, run);
        nodes = run.lastProgress().map(progress -> progress.nodes().orElse(0)).orElse(0L);
    }

    /**
     * Returns the verdict, with its proof in the run, or at a limit the best point; nothing if the relaxation is
     * unbounded.
     *
     * @param starts points that may be feasible
     */
    public static Optional<LinearCertificate> solve(LinearProgram program, Run run, List<RealVector> starts) {
        ProvingSearch search = new ProvingSearch(program, run);
        starts.forEach(search.best::offer);
        long nodesBefore = search.nodes;
        try {
            return search.verdict();
        } catch (LimitException limit) {
            return Optional.of(
                    new LinearCertificate.Feasible(search.best.point().orElseThrow(() -> limit)));
        } finally {
            run.count("proof_nodes", search.nodes - nodesBefore);
            search.report();
        }
    }

    private Optional<LinearCertificate> verdict() {
        RootCuts cuts = new RootCuts(argument, best, run);
        Range[] variables = new Range[program.variableCount()];
        Arrays.setAll(variables, argument::variable);
        List<Range> rows = IntStream.range(0, program.rowCount())
                .mapToObj(i -> cuts.rounded(argument.row(i)))
                .toList();
        MissingBounds.derive(argument, variables, rows, run.budget());
        conclusion = Stream.concat(Arrays.stream(variables), rows.stream())
                .filter(Range::crosses)
                .findFirst()
                .map(argument::refute)
                .orElse(null);
        if (conclusion == null) {
            search(
                    new NodeLp(Mip.of(program), variables, rows, run.inner(InnerSimplex.SCOPE, Precision.TOLERANCE)),
                    cuts);
        }
        if (conclusion == null) return Optional.empty();
        argument.conclude(conclusion);
        bound = Double.POSITIVE_INFINITY;
        return Optional.of(best.point()
                .<LinearCertificate>map(LinearCertificate.IntegerOptimal::new)
                .orElseGet(LinearCertificate.IntegerInfeasible::new));
    }

    private void search(NodeLp lp, RootCuts cuts) {
        SafeBounds safe = new SafeBounds(argument, lp, run.budget());
        long mostNodes = run.configuration().get(IntegerOptions.NODE_LIMIT);
        try {
            for (boolean atRoot = true; conclusion == null && !unbounded; atRoot = false) {
                if (nodes >= mostNodes) throw run.budget().stop("the node limit was reached");
                run.budget().checkpoint(200);
                nodes++;
                if (atRoot) cuts.addTo(lp);
                takeUp(atRoot ? new ProofNode(null, null) : nextNode(), lp, safe);
                if (open.size() > 0) bound = Math.max(bound, open.bound());
                report();
            }
        } finally {
            lp.simplex().book();
        }
    }

    /** Removes and returns the next node that is still needed. There is one as long as the root is not closed. */
    private ProofNode nextNode() {
        while (true) {
            ProofNode chosen = open.choose();
            open.remove(chosen);
            if (!chosen.isNeedless()) return chosen;
        }
    }

    private void takeUp(ProofNode node, NodeLp lp, SafeBounds safe) {
        lp.moveTo(node);
        if (node.basis != null && node.parent != lastSplit) lp.simplex().setBasis(node.basis);
        node.basis = null;
        lastSplit = null;
        Verdict verdict = lp.solve(best.cutoff(), Tolerances.STANDARD);
        learn(node, verdict, lp);
        if (verdict == Verdict.OPTIMAL) {
            NodeView view = new NodeView(this, lp, node.depth());
            node.bound = Math.max(node.bound, view.objective());
            if (best.leavesRoom(view.objective())) {
                if (view.fractional().length > 0) {
                    branch(node, view, lp);
                    return;
                }
                best.offer(view.point());
            }
        }
        Fact closure = closeSafely(verdict, lp, safe);
        if (closure == null) closure = closeSafely(lp.solve(Double.POSITIVE_INFINITY, Tolerances.CAREFUL), lp, safe);
        if (closure == null) closure = solveExactly(node, lp, safe);
        if (closure == null) return;
        boolean empty = closure.relation().isAbsurd();
        trace(node, () -> empty ? "infeasible" : "no better point");
        conclusion = node.close(closure, argument);
    }

    private void learn(ProofNode node, Verdict verdict, NodeLp lp) {
        if (node.parent == null) return;
        boolean bounded = verdict == Verdict.OPTIMAL || verdict == Verdict.CUT_OFF;
        double gain = bounded ? lp.simplex().bound() + lp.mip.offset() - node.bound : Double.POSITIVE_INFINITY;
        gains.record(node.variable(), node.isUp(), node.distance, gain, verdict != Verdict.OPTIMAL);
    }

    private @Nullable Fact closeSafely(Verdict verdict, NodeLp lp, SafeBounds safe) {
        if (verdict == Verdict.INFEASIBLE) return safe.close(lp.multipliers(), null);
        Rational goal = best.goal();
        boolean hasDuals = verdict == Verdict.OPTIMAL || verdict == Verdict.CUT_OFF;
        return hasDuals && goal != null ? safe.close(lp.duals(), goal) : null;
    }

    /** Returns a node's closure, or null if it has been split or is unbounded. */
    private @Nullable Fact solveExactly(ProofNode node, NodeLp lp, SafeBounds safe) {
        run.count("exact_relaxations", 1);
        LinearCertificate found = InnerSimplex.solve(lp.exactly(argument.cost), Precision.EXACT, run);
        Fact closure = null;
        if (found instanceof LinearCertificate.Unbounded) {
            unbounded = true;
            return null;
        } else if (found instanceof LinearCertificate.Infeasible farkas) {
            closure = safe.close(farkas.multipliers()::exact, null);
        } else if (found instanceof LinearCertificate.Optimal optimal) {
            RealVector x = optimal.point();
            best.offer(x);
            if (best.goal() != null) closure = safe.close(optimal.duals()::exact, best.goal());
            for (int j = 0; j < x.size() && closure == null; j++) {
                if (!program.isInteger(j) || x.exact(j).isInteger()) continue;
                split(node, j, x.exact(j).floor(), x.get(j), false, lp);
                return null;
            }
        }
        if (closure != null) return closure;
        throw run.budget()
                .stopCause()
                .<RuntimeException>map(LimitException::new)
                .orElseGet(() -> new SolveException("a relaxation could not be solved exactly"));
    }

    private void branch(ProofNode node, NodeView view, NodeLp lp) {
        int chosen = rule.get(part -> part.choose(view));
        view.closeProbe();
        int j = view.forced >= 0 ? view.forced : chosen;
        if (!view.isFractional(j)) throw rule.blame("chose variable " + j + ", which is not fractional");
        node.estimate = node.bound;
        for (int other : view.fractional()) {
            double down = view.value(other) - Math.floor(view.value(other));
            node.estimate += Math.min(down * gains.cost(other, false), (1 - down) * gains.cost(other, true));
        }
        boolean upFirst = rule.get(part -> part.prefersUp(view, j));
        view.closeProbe();
        split(node, j, ShortFractions.binary(Math.floor(view.value(j))), view.value(j), upFirst, lp);
    }

    private void split(ProofNode node, int j, Rational floor, double value, boolean upFirst, NodeLp lp) {
        trace(node, () -> "branch on " + program.variableNames().get(j) + " = " + StepText.number(value));
        Fact above = argument.proof.assume(new Relation(lp.root[j].terms(), 1, floor.add(Rational.ONE)));
        ProofNode up = new ProofNode(node, above);
        ProofNode down = new ProofNode(node, argument.assumeOpposite(above));
        down.distance = value - floor.doubleValue();
        up.distance = 1 - down.distance;
        int[] basis = lp.simplex().basis();
        for (ProofNode child : List.of(down, up)) {
            child.bound = node.bound;
            child.estimate = Math.max(node.bound, node.estimate) + child.distance * gains.cost(j, child.isUp());
            child.basis = basis;
        }
        lastSplit = node;
        open.addChildren(upFirst ? up : down, upFirst ? down : up);
        if ((NODE_BYTES + 4L * basis.length) * open.size()
                > FULL * Runtime.getRuntime().maxMemory()) {
            throw run.budget().stop("the open nodes have filled the heap");
        }
    }

    private void trace(ProofNode node, Supplier<String> outcome) {
        if (!run.isTracing()) return;
        String origin = node.parent == null
                ? "root"
                : program.variableNames().get(node.variable())
                        + (node.isUp() ? " >= " : " <= ")
                        + node.assumed().relation().side();
        run.trace("  ".repeat(Math.min(node.depth(), 30)) + "proof node " + nodes + " (" + origin + "): "
                + outcome.get());
    }

    private void report() {
        int sense = program.sense().sign();
        double incumbent = best.point().isPresent() ? sense * best.objective() + 0.0 : Double.NaN;
        int waiting = conclusion == null ? open.size() : 0;
        run.reportSearch("proof", nodes, waiting, incumbent, sense * Math.min(bound, best.objective()) + 0.0);
    }
}
