package dev.farkas.graph;

import static org.assertj.core.api.Assertions.assertThat;

import dev.farkas.linear.Sense;
import dev.farkas.network.Assignment;
import dev.farkas.network.AssignmentCertificate;
import dev.farkas.network.Graph;
import dev.farkas.network.Indices;
import dev.farkas.network.Matching;
import dev.farkas.network.MatchingCertificate.Cover;
import dev.farkas.network.MatchingCertificate.OddSets;
import dev.farkas.network.MaxFlow;
import dev.farkas.network.MaxFlowCertificate;
import dev.farkas.network.MinCostFlow;
import dev.farkas.network.MinCostFlowCertificate;
import dev.farkas.network.ShortestPath;
import dev.farkas.network.ShortestPathCertificate;
import dev.farkas.number.Rational;
import dev.farkas.number.RealVector;
import dev.farkas.problem.Certificate;
import dev.farkas.problem.Check;
import dev.farkas.problem.Precision;
import dev.farkas.problem.Problem;
import dev.farkas.solve.Farkas;
import dev.farkas.solve.Result;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.BiFunction;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

/**
 * A checker is sound if whatever it accepts is true. So a certificate, whole or altered, is offered for a problem that
 * differs a little from its own; if it passes, its claim and objective must be that problem's.
 */
class ForgeryTest {
    private static <C extends Certificate> void assertOnlyTruthPasses(
            Problem<C> honest, Problem<C> other, BiFunction<C, Forger, C> forge, Random random) {
        C certificate = Farkas.solve(honest).certificate().orElseThrow();
        for (Problem<C> problem : List.of(honest, other)) {
            Result<C> truth = Farkas.solve(problem);
            for (int attempt = 0; attempt < 20; attempt++) {
                Check check = problem.check(
                        attempt == 0 ? certificate : forge.apply(certificate, new Forger(random)), Precision.TOLERANCE);
                if (!check.passed()) continue;
                assertThat(certificate.claim()).isEqualTo(truth.status());
                assertThat(check.objective()).isEqualTo(truth.exactObjective());
            }
        }
    }

    /** Alters about half of what it is given, by one entry. */
    private record Forger(Random random) {
        Indices alter(Indices indices) {
            int[] values = indices.toArray();
            int choice = random.nextInt(6);
            if (choice > 2) return indices;
            if (choice == 0 || values.length == 0) values = Arrays.copyOf(values, values.length + 1);
            if (choice == 1) return Indices.of(Arrays.copyOf(values, values.length - 1));
            values[choice == 0 ? values.length - 1 : random.nextInt(values.length)] = random.nextInt(10) - 1;
            return Indices.of(values);
        }

        RealVector alter(RealVector values) {
            if (values.size() == 0 || random.nextBoolean()) return values;
            int place = random.nextInt(values.size());
            return switch (random.nextInt(6)) {
                case 0 -> RealVector.of(Arrays.copyOf(values.toArray(), place));
                case 1 ->
                    copy(values)
                            .set(place, random.nextBoolean() ? Double.NaN : Double.POSITIVE_INFINITY)
                            .build();
                default -> nudge(values, random.nextBoolean() ? 1 : -1);
            };
        }

        /** Moves one entry, at times by far less than a double can show. */
        RealVector nudge(RealVector values, int sign) {
            if (values.size() == 0) return values;
            int place = random.nextInt(values.size());
            Rational step = Rational.parse(List.of("1", "3", "1e-40", "1e30").get(random.nextInt(4)))
                    .multiply(Rational.of(sign));
            return copy(values)
                    .set(place, values.isFinite(place) ? values.exact(place).add(step) : Rational.parse("1e31"))
                    .build();
        }

        RealVector nudge(RealVector values) {
            return nudge(values, random.nextBoolean() ? 1 : -1);
        }

        private static RealVector.Builder copy(RealVector values) {
            RealVector.Builder copy = RealVector.builder();
            for (int k = 0; k < values.size(); k++) copy.add(values, k);
            return copy;
        }

        Graph rewire(Graph graph) {
            int moved = random.nextInt(2 * graph.arcCount() + 1);
            Graph.Builder copy = Graph.builder(graph.nodeCount());
            for (int arc = 0; arc < graph.arcCount(); arc++) {
                copy.add(graph.tail(arc), arc == moved ? random.nextInt(graph.nodeCount()) : graph.head(arc));
            }
            return copy.build();
        }
    }

    @Property(seed = "1", tries = 1500)
    void noFalseClaimAboutAPathPasses(@ForAll long seed) {
        Samples samples = new Samples(seed);
        Forger forger = new Forger(samples.random);
        ShortestPath honest = samples.path(6, seed % 2 == 0 ? 0 : 6);
        Graph graph = forger.rewire(honest.graph());
        RealVector lengths = forger.nudge(honest.lengths());
        ShortestPath other = seed % 3 == 0
                ? ShortestPath.undirected(graph, lengths, honest.source(), honest.target())
                : ShortestPath.directed(graph, lengths, honest.source(), honest.target());
        assertOnlyTruthPasses(honest, other, ForgeryTest::forge, samples.random);
    }

    private static ShortestPathCertificate forge(ShortestPathCertificate real, Forger forger) {
        if (real instanceof ShortestPathCertificate.Cuts cuts) {
            return new ShortestPathCertificate.Cuts(
                    forger.alter(cuts.path()), forger.alter(cuts.order()), forger.alter(cuts.widths()));
        }
        if (real instanceof ShortestPathCertificate.Potentials proof) {
            return new ShortestPathCertificate.Potentials(
                    forger.alter(proof.path()), forger.alter(proof.nodes()), forger.alter(proof.potentials()));
        }
        return real instanceof ShortestPathCertificate.NegativeCycle negative
                ? new ShortestPathCertificate.NegativeCycle(
                        negative.start() - forger.random.nextInt(2), forger.alter(negative.cycle()))
                : new ShortestPathCertificate.Unreachable(
                        forger.alter(((ShortestPathCertificate.Unreachable) real).cut()));
    }

    @Property(seed = "2", tries = 1000)
    void noFalseClaimAboutAMaximumFlowPasses(@ForAll long seed) {
        Samples samples = new Samples(seed);
        Forger forger = new Forger(samples.random);
        MaxFlow honest = samples.maxFlow(6);
        MaxFlow other = new MaxFlow(
                forger.rewire(honest.graph()), forger.nudge(honest.capacities(), 1), honest.source(), honest.target());
        for (boolean turned : List.of(false, true)) {
            assertOnlyTruthPasses(
                    turned ? other : honest,
                    turned ? honest : other,
                    (real, with) -> real instanceof MaxFlowCertificate.Optimal optimal
                            ? new MaxFlowCertificate.Optimal(with.alter(optimal.flow()), with.alter(optimal.cut()))
                            : new MaxFlowCertificate.Unbounded(
                                    with.alter(((MaxFlowCertificate.Unbounded) real).path())),
                    samples.random);
        }
    }

    @Property(seed = "3", tries = 1000)
    void noFalseClaimAboutACheapestFlowPasses(@ForAll long seed) {
        Samples samples = new Samples(seed);
        Forger forger = new Forger(samples.random);
        MinCostFlow honest = samples.minCostFlow(5);
        MinCostFlow other = new MinCostFlow(
                forger.rewire(honest.graph()),
                honest.supplies(),
                forger.nudge(honest.lower(), -1),
                forger.nudge(honest.capacities(), 1),
                forger.nudge(honest.costs()));
        assertOnlyTruthPasses(honest, other, ForgeryTest::forge, samples.random);
        assertOnlyTruthPasses(other, honest, ForgeryTest::forge, samples.random);
    }

    private static MinCostFlowCertificate forge(MinCostFlowCertificate real, Forger forger) {
        if (real instanceof MinCostFlowCertificate.Optimal optimal) {
            return new MinCostFlowCertificate.Optimal(forger.alter(optimal.flow()), forger.alter(optimal.potentials()));
        }
        return real instanceof MinCostFlowCertificate.Unbounded unbounded
                ? new MinCostFlowCertificate.Unbounded(forger.alter(unbounded.flow()), forger.alter(unbounded.cycle()))
                : new MinCostFlowCertificate.ViolatedCut(
                        forger.alter(((MinCostFlowCertificate.ViolatedCut) real).cut()));
    }

    @Property(seed = "4", tries = 1000)
    void noFalseClaimAboutAnAssignmentPasses(@ForAll long seed) {
        Samples samples = new Samples(seed);
        Assignment honest = samples.assignment(4);
        Sense sense = seed % 3 == 0 ? Sense.MAXIMIZE : honest.sense();
        assertOnlyTruthPasses(
                honest,
                new Assignment(
                        honest.graph(), honest.rowCount(), new Forger(samples.random).nudge(honest.costs()), sense),
                (real, with) -> real instanceof AssignmentCertificate.Optimal optimal
                        ? new AssignmentCertificate.Optimal(
                                with.alter(optimal.pairs()), with.alter(optimal.potentials()))
                        : new AssignmentCertificate.HallSet(with.alter(((AssignmentCertificate.HallSet) real).nodes())),
                samples.random);
    }

    @Property(seed = "5", tries = 1500)
    void noFalseClaimAboutAMatchingPasses(@ForAll long seed) {
        Samples samples = new Samples(seed);
        Forger forger = new Forger(samples.random);
        Matching honest = samples.matching(9);
        Matching other = Matching.heaviest(
                forger.rewire(honest.graph()), seed % 2 == 0 ? honest.weights() : forger.nudge(honest.weights()));
        assertOnlyTruthPasses(
                honest,
                other,
                (real, with) -> real instanceof OddSets sets
                        ? new OddSets(
                                with.alter(sets.edges()),
                                with.alter(sets.potentials()),
                                with.alter(sets.nodeSets()),
                                with.alter(sets.setParents()),
                                with.alter(sets.setDuals()))
                        : new Cover(with.alter(real.edges()), with.alter(((Cover) real).cover())),
                samples.random);
    }

    /** Each of these has no gap and no violated arc, and fails by one condition alone. */
    @Test
    void aDualOfTheWrongSignCannotCloseAGap() {
        Graph two = Graph.builder(3).add(0, 1).add(0, 2).build();
        assertRejected(
                new Assignment(two, 1, RealVector.of(5, 1), Sense.MINIMIZE),
                new AssignmentCertificate.Optimal(Indices.of(0), RealVector.of(1, 4, 0)),
                "wrong sign");
        Indices none = Indices.of();
        Matching single = Matching.heaviest(Graph.builder(4).add(0, 1).build(), RealVector.of(2));
        assertRejected(
                single,
                new OddSets(none, RealVector.of(1, 1, -2, 0), Indices.of(-1, -1, -1, -1), none, RealVector.of()),
                "potential is negative");
        assertRejected(
                single,
                new OddSets(
                        none, RealVector.of(1, 1, 0, 0), Indices.of(-1, -1, 0, 0), Indices.of(-1), RealVector.of(-2)),
                "set is negative");
        ShortestPath path = ShortestPath.directed(two, RealVector.of(5, 1), 0, 1);
        assertRejected(
                path,
                new ShortestPathCertificate.Cuts(Indices.of(0), Indices.of(0, 2), RealVector.of(-1, 6)),
                "width is negative");
    }

    @Test
    void aWitnessMustBeAboutThePartOfTheProblemThatMatters() {
        Graph aside = Graph.builder(3).add(0, 1).add(0, 2).add(2, 2).build();
        ShortestPath path = ShortestPath.directed(aside, RealVector.of(1, 1, -1), 0, 1);
        assertRejected(path, new ShortestPathCertificate.NegativeCycle(2, Indices.of(2)), "no walk");
        assertRejected(
                path,
                new ShortestPathCertificate.Potentials(Indices.of(0), Indices.of(1), RealVector.of(1)),
                "missing");
        assertRejected(
                Assignment.of(Sense.MINIMIZE, new double[] {1, 2}),
                new AssignmentCertificate.HallSet(Indices.of(1, 2)),
                "needs no partner");
        assertRejected(
                Assignment.of(Sense.MINIMIZE, new double[] {1}),
                new AssignmentCertificate.HallSet(Indices.of(0, 0)),
                "twice");
    }

    private static <C extends Certificate> void assertRejected(Problem<C> problem, C forged, String cause) {
        assertThat(problem.check(forged, Precision.TOLERANCE)
                        .fault()
                        .orElseThrow()
                        .toString())
                .contains(cause);
    }
}
