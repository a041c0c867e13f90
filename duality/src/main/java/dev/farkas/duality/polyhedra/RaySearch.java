package dev.farkas.duality.polyhedra;

import dev.farkas.duality.program.Solves;
import dev.farkas.linear.BulkBuilder;
import dev.farkas.linear.LinearCertificate;
import dev.farkas.linear.LinearProgram;
import dev.farkas.linear.Sense;
import dev.farkas.number.Rational;
import dev.farkas.solve.SolveException;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Finds the extreme rays of a cone that has many inequalities and few rays, where adding the inequalities one by one
 * passes through huge cones. This is the primal-dual idea of Bremner, Fukuda and Marzetta: take the facets of the rays
 * found so far, which is then the easy direction. A facet that is none of the inequalities has another ray beyond it,
 * which a linear program finds.
 */
final class RaySearch {
    /** Keeps scaled entries within the range of doubles, as a program's numbers must be. */
    private static final int MOST_BITS = 900;

    /** Each ray costs an exact solve, and all are wasted if the search gives up. */
    private static final int MOST_RAYS = 256;

    private final int size;
    private final List<WholeVector> equations;
    private final List<WholeVector> inequalities;
    private final Solves solves;
    private final List<WholeVector> lines;
    private final List<WholeVector> found = new ArrayList<>();

    /** Takes solves that are exact. */
    RaySearch(int size, List<WholeVector> equations, List<WholeVector> inequalities, Solves solves) {
        this.size = size;
        this.equations = equations;
        this.inequalities = inequalities;
        this.solves = solves;
        lines = Cone.of(size, constraints().toList(), List.of(), solves.budget())
                .lines();
    }

    List<WholeVector> lines() {
        return lines;
    }

    /** Returns the extreme rays, unless they prove to be many, their own hull swells, or a solve fails. */
    Optional<List<WholeVector>> rays() {
        try {
            return search();
        } catch (SolveException failure) {
            return Optional.empty(); // This is only a short cut, and the long way needs no solver.
        }
    }

    private Optional<List<WholeVector>> search() {
        if (!fitsAProgram(Stream.concat(constraints(), lines.stream()))) return Optional.empty();
        LinearProgram section = section();
        int spareFacets = 10 * inequalities.size();
        while (true) {
            Optional<List<WholeVector>> doubts = Cone.unlessItSwells(spareFacets, size, lines, found, solves.budget())
                    .map(this::doubtfulFaces);
            if (doubts.isEmpty() || !fitsAProgram(doubts.get().stream())) return Optional.empty();
            int known = found.size();
            for (WholeVector face : doubts.get()) {
                if (found.stream().skip(known).anyMatch(ray -> face.dot(ray).signum() < 0)) continue;
                rayBeyond(face, section).ifPresent(found::add);
                if (found.size() > MOST_RAYS) return Optional.empty();
            }
            if (found.size() == known) return Optional.of(extremeRays());
        }
    }

    /**
     * Returns the inequalities of the hull so far that may not hold for the cone. A facet that touches the same rays as
     * a given inequality equals it on the hull's span, and that span is the cone's once the hull's equations all hold.
     */
    private List<WholeVector> doubtfulFaces(Cone valid) {
        List<WholeVector> faces = new ArrayList<>();
        valid.lines().forEach(equation -> faces.addAll(List.of(equation, equation.negate())));
        Set<BitSet> given = new HashSet<>();
        inequalities.forEach(inequality -> given.add(touched(inequality, found)));
        valid.rays().stream()
                .filter(facet -> !given.contains(touched(facet, found)))
                .forEach(faces::add);
        return faces;
    }

    private Optional<WholeVector> rayBeyond(WholeVector face, LinearProgram section) {
        BulkBuilder model = section.toBuilder();
        for (int j = 0; j < size; j++) {
            model.setRowLower(j, scaled(face, j)).setRowUpper(j, scaled(face, j));
        }
        if (!(solves.solve(model.build()).certificate().orElseThrow() instanceof LinearCertificate.Optimal optimum)) {
            return Optional.empty();
        }
        Rational[] point = new Rational[size];
        Arrays.setAll(point, optimum.duals()::exact);
        return Optional.of(WholeVector.of(point)).filter(ray -> face.dot(ray).signum() < 0);
    }

    /** Drops any ray that lies inside a face, as an optimum may when it is not unique. */
    private List<WholeVector> extremeRays() {
        List<BitSet> tight =
                found.stream().map(ray -> touched(ray, inequalities)).toList();
        List<WholeVector> extreme = new ArrayList<>();
        for (int r = 0; r < found.size(); r++) {
            BitSet own = tight.get(r);
            if (tight.stream()
                            .filter(other -> own.stream().allMatch(other::get))
                            .count()
                    == 1) {
                extreme.add(found.get(r));
            }
        }
        return extreme.stream().sorted().toList();
    }

    /**
     * Returns the dual of minimising over a section of the cone, with the costs still to come as its sides. The section
     * goes across the lines, where the slacks add up to 1, and has a vertex on each extreme ray. The dual has a row for
     * each coordinate and not for each inequality, so its exact solves are far quicker.
     */
    private LinearProgram section() {
        BulkBuilder model = LinearProgram.bulkBuilder().setSense(Sense.MAXIMIZE);
        for (int j = 0; j < size; j++) model.addRow("y" + j);
        int total = model.addVariable("total", 1, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
        for (WholeVector inequality : inequalities) {
            addTerms(model, model.addVariable("m" + model.variableCount()), inequality);
            addTerms(model, total, inequality);
        }
        for (WholeVector normal :
                Stream.concat(equations.stream(), lines.stream()).toList()) {
            int multiplier = model.addVariable("m" + model.variableCount());
            addTerms(model.setLower(multiplier, Double.NEGATIVE_INFINITY), multiplier, normal);
        }
        return model.build();
    }

    private void addTerms(BulkBuilder model, int variable, WholeVector terms) {
        for (int j = 0; j < size; j++) {
            if (terms.get(j).signum() != 0) model.addEntry(j, variable, scaled(terms, j));
        }
    }

    /** Returns an entry in a scale where the largest is about 1, since the solver starts in doubles. */
    private static Rational scaled(WholeVector vector, int index) {
        return Rational.of(vector.get(index), BigInteger.ONE.shiftLeft(vector.bitLength()));
    }

    private BitSet touched(WholeVector vector, List<WholeVector> others) {
        solves.budget().checkpoint((long) size * others.size());
        BitSet touched = new BitSet();
        for (int k = 0; k < others.size(); k++) {
            touched.set(k, vector.dot(others.get(k)).signum() == 0);
        }
        return touched;
    }

    private Stream<WholeVector> constraints() {
        return Stream.concat(equations.stream(), inequalities.stream());
    }

    private static boolean fitsAProgram(Stream<WholeVector> vectors) {
        return vectors.allMatch(vector -> vector.bitLength() <= MOST_BITS);
    }
}
