package dev.farkas.nonlinear.derivative;

import dev.farkas.nlp.NonlinearProgram;
import dev.farkas.nlp.Operator;
import dev.farkas.nlp.Term;
import dev.farkas.nlp.TermGraph;
import dev.farkas.nonlinear.algebra.Entries;
import dev.farkas.nonlinear.algebra.Vectors;
import dev.farkas.plugin.UsageException;
import dev.farkas.solve.Budget;
import dev.farkas.solve.SolveException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Automatic differentiation of a program for one solve. Each shared term is one step, and nested sums are one step
 * together. Sparse gradients go forwards through the steps, and the adjoints that weight the Hessian go backwards. The
 * objective is always to be minimised: that of a maximisation is negated.
 */
public final class Tape {
    /** The gradients of all steps together may have this many entries. */
    private static final long MOST_ENTRIES = 50_000_000;

    public final NonlinearProgram program;

    /** The Jacobian of the rows at the last {@link #differentiate}. */
    public final Entries jacobian;

    private final Budget budget;
    private final Node[] nodes;
    private final Node[] variables;
    private final Node[] steps;
    private final Node[] rows;
    private final Node objective;
    private final Partials rule = new Partials();
    private final double[] dense;
    private long work;
    private @Nullable SparseHessian hessian;

    public Tape(NonlinearProgram program, Budget budget) {
        this.program = program;
        this.budget = budget;
        TermGraph graph = program.graph();
        int n = program.variableCount();
        nodes = new Node[graph.size()];
        BitSet inner = innerSums(graph);
        List<Node> made = new ArrayList<>();
        for (int id = 0; id < nodes.length; id++) {
            if (inner.get(id)) continue;
            nodes[id] = id < n ? new Node(graph.term(id), id) : compile(id, inner);
            if (id >= n) made.add(nodes[id]);
            work += 1 + nodes[id].support.length;
            budget.checkpoint(1L + nodes[id].support.length);
            if (work > MOST_ENTRIES) throw new UsageException("the gradients have over " + MOST_ENTRIES + " entries");
        }
        variables = Arrays.copyOf(nodes, n);
        steps = made.toArray(Node[]::new);
        objective = nodes[graph.objective()];
        rows = new Node[program.rowCount()];
        Entries.Builder pattern = new Entries.Builder();
        for (int i = 0; i < rows.length; i++) {
            rows[i] = nodes[graph.row(i)];
            for (int j : rows[i].support) pattern.add(i, j, 0);
        }
        jacobian = pattern.build();
        dense = new double[n];
    }

    /** Finds the sums whose only use is in one other sum. */
    private BitSet innerSums(TermGraph graph) {
        int[] uses = new int[graph.size()];
        uses[graph.objective()] = 2;
        for (int i = 0; i < program.rowCount(); i++) uses[graph.row(i)] = 2;
        BitSet inner = new BitSet();
        for (int id = uses.length - 1; id >= 0; id--) {
            boolean isSum = graph.term(id).operator() == Operator.SUM;
            if (isSum && uses[id] == 1) inner.set(id);
            for (int k = 0; k < graph.term(id).operandCount(); k++) uses[graph.operand(id, k)] += isSum ? 1 : 2;
        }
        return inner;
    }

    private record Share(int id, double weight) {}

    private Node compile(int id, BitSet inner) {
        TermGraph graph = program.graph();
        Term term = graph.term(id);
        if (term.operator() != Operator.SUM) {
            Node[] operands = new Node[term.operandCount()];
            Arrays.setAll(operands, k -> nodes[graph.operand(id, k)]);
            return new Node(term, operands, new double[operands.length], 0);
        }
        List<Share> leaves = new ArrayList<>();
        Deque<Share> open = new ArrayDeque<>(List.of(new Share(id, 1)));
        double constant = 0;
        while (!open.isEmpty()) {
            Share share = open.pop();
            Term sum = graph.term(share.id);
            constant += share.weight * sum.constant();
            for (int k = 0; k < sum.operandCount(); k++) {
                Share part = new Share(graph.operand(share.id, k), share.weight * sum.weight(k));
                (inner.get(part.id) ? open : leaves).add(part);
            }
        }
        Node[] operands = new Node[leaves.size()];
        double[] weights = new double[leaves.size()];
        Arrays.setAll(operands, k -> nodes[leaves.get(k).id]);
        Arrays.setAll(weights, k -> leaves.get(k).weight);
        return new Node(term, operands, weights, constant);
    }

    /** Evaluates every function at a point, and tells whether all are finite. */
    public boolean evaluate(double[] point) {
        budget.checkpoint(work);
        for (int j = 0; j < variables.length; j++) variables[j].value = point[j];
        for (Node step : steps) step.evaluate(rule);
        boolean finite = Double.isFinite(objective.value);
        for (Node row : rows) finite &= Double.isFinite(row.value);
        return finite;
    }

    public double objective() {
        return program.sense().sign() * objective.value;
    }

    public double row(int i) {
        return rows[i].value;
    }

    /** Returns the most by which a row is missed. */
    public double violation() {
        double most = 0;
        for (int i = 0; i < rows.length; i++) {
            most = Math.max(
                    most,
                    Math.max(
                            program.rowLower().get(i) - row(i),
                            row(i) - program.rowUpper().get(i)));
        }
        return most;
    }

    /** Returns the value of a node of the program's graph that is an operand of anything but a sum, or is no sum. */
    public double value(int node) {
        return nodes[node].value;
    }

    /** Fills in the Jacobian at the last point, and returns the objective's gradient. Entries may be undefined. */
    public double[] differentiate() {
        budget.checkpoint(work);
        for (Node step : steps) step.differentiate(dense);
        int next = 0;
        for (Node row : rows) {
            System.arraycopy(row.gradient, 0, jacobian.value, next, row.gradient.length);
            next += row.gradient.length;
        }
        double[] gradient = new double[variables.length];
        for (int s = 0; s < objective.support.length; s++) {
            gradient[objective.support[s]] = program.sense().sign() * objective.gradient[s];
        }
        return gradient;
    }

    /** Returns the lower triangle that {@link #computeHessian} fills in. */
    public Entries hessian() {
        return plan().entries;
    }

    private SparseHessian plan() {
        if (hessian == null) hessian = new SparseHessian(steps, variables.length);
        return hessian;
    }

    /** Computes the Hessian of a weighted sum of the objective and the rows, at the last {@link #differentiate}. */
    public void computeHessian(double objectiveWeight, double[] rowWeights) {
        SparseHessian plan = plan(); // which refuses a Hessian that is too large, before any of it is computed
        for (Node step : steps) step.adjoint = 0;
        objective.adjoint = program.sense().sign() * objectiveWeight;
        for (int i = 0; i < rows.length; i++) rows[i].adjoint += rowWeights[i];
        for (int k = steps.length - 1; k >= 0; k--) {
            if (steps[k].adjoint != 0) steps[k].sweepBack();
        }
        budget.checkpoint(work + plan.assemble());
    }

    /** Returns the failure that names the function which is undefined at the last point, or whose derivative is. */
    public SolveException undefined() {
        String cause = "a second derivative";
        for (boolean values : new boolean[] {false, true}) {
            for (int i = rows.length; i >= 0; i--) {
                Node node = i == rows.length ? objective : rows[i];
                if (Double.isFinite(values ? node.value : Vectors.largest(node.gradient))) continue;
                cause = (values ? "" : "the gradient of ")
                        + (i == rows.length
                                ? "the objective"
                                : "the row '" + program.rowNames().get(i) + "'");
            }
        }
        String point = IntStream.range(0, Math.min(variables.length, 8))
                .mapToObj(j -> program.variableNames().get(j) + " = " + variables[j].value)
                .collect(Collectors.joining(", ", "", variables.length > 8 ? ", ..." : ""));
        return new SolveException(cause + " is undefined at " + point);
    }
}
