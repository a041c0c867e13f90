package dev.farkas.duality.polyhedra;

import dev.farkas.duality.program.Solves;
import dev.farkas.linear.BulkBuilder;
import dev.farkas.linear.LinearCertificate;
import dev.farkas.linear.LinearProgram;
import dev.farkas.number.Rational;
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
    /** Leaves room for sums within the range of doubles, which a program's numbers must keep to. */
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

    /** Returns the extreme rays, unless they prove to be many, or their own hull swells. */
    Optional<List<WholeVector>> rays() {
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
        for (int j = 0; j < size; j++) model.setCost(j, Rational.of(face.get(j)));
        if (!(solves.solve(model.build()).certificate().orElseThrow() instanceof LinearCertificate.Optimal optimum)) {
            return Optional.empty();
        }
        Rational[] point = new Rational[size];
        Arrays.setAll(point, optimum.point()::exact);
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

    /** Returns a polytope with a vertex on each extreme ray: across the lines, where the slacks add up to 1. */
    private LinearProgram section() {
        BulkBuilder model = LinearProgram.bulkBuilder();
        for (int j = 0; j < size; j++) {
            model.addVariable("y" + j, 0, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
        }
        int total = model.addRow("total", 1, 1);
        for (WholeVector inequality : inequalities) {
            addTerms(model, model.addRow("r" + model.rowCount(), 0, Double.POSITIVE_INFINITY), inequality);
            addTerms(model, total, inequality);
        }
        Stream.concat(equations.stream(), lines.stream())
                .forEach(normal -> addTerms(model, model.addRow("r" + model.rowCount(), 0, 0), normal));
        return model.build();
    }

    private void addTerms(BulkBuilder model, int row, WholeVector terms) {
        for (int j = 0; j < size; j++) {
            if (terms.get(j).signum() != 0) model.addEntry(row, j, Rational.of(terms.get(j)));
        }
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
