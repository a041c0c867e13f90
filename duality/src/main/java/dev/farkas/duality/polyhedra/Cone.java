package dev.farkas.duality.polyhedra;

import dev.farkas.solve.Budget;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The lines and extreme rays of {x : Ex = 0, Ax ≥ 0}, by Motzkin's double description method. It starts from the whole
 * space and adds one constraint at a time. After each, the lines are a basis of the cone's largest subspace, and there
 * is one ray for each of the smallest faces above that subspace.
 */
final class Cone {
    private final Budget budget;
    private final Room room = new Room();
    private final int words;
    private final List<WholeVector> lines = new ArrayList<>();
    private List<Ray> rays = new ArrayList<>();
    private int added;
    private int rank;

    private Cone(int size, List<WholeVector> equations, List<WholeVector> inequalities, Budget budget) {
        this.budget = budget;
        words = Ray.words(inequalities.size());
        for (int j = 0; j < size; j++) lines.add(WholeVector.unit(size, j));
        for (List<WholeVector> held : List.of(equations, inequalities, lines)) {
            held.forEach(vector -> room.take(vector.bytes()));
        }
        for (WholeVector equation : equations) {
            int crossing = crossingLine(equation);
            if (crossing >= 0) removeLine(crossing, equation);
        }
    }

    static Cone of(int size, List<WholeVector> equations, List<WholeVector> inequalities, Budget budget) {
        return unlessItSwells(Integer.MAX_VALUE, size, equations, inequalities, budget)
                .orElseThrow();
    }

    /**
     * Returns nothing if a cone on the way has more than three rays for each of its inequalities, and so many to spare.
     * No polyhedron in three dimensions does.
     */
    static Optional<Cone> unlessItSwells(
            int spareRays, int size, List<WholeVector> equations, List<WholeVector> inequalities, Budget budget) {
        Cone cone = new Cone(size, equations, inequalities, budget);
        // In lexicographic order neighbouring inequalities come together, which keeps the cones on the way small.
        for (WholeVector inequality : inequalities.stream().sorted().toList()) {
            if (cone.rays.size() > 3L * cone.added + spareRays) return Optional.empty();
            cone.add(inequality);
        }
        cone.rays.sort(Comparator.comparing(ray -> ray.direction));
        return Optional.of(cone);
    }

    List<WholeVector> lines() {
        return lines;
    }

    List<WholeVector> rays() {
        return rays.stream().map(ray -> ray.direction).toList();
    }

    /** Returns the adjacency of the rays, by their places in {@link #rays}. */
    Adjacency adjacency() {
        return new Adjacency(rays, added, rank);
    }

    private void add(WholeVector inequality) {
        int crossing = crossingLine(inequality);
        if (crossing >= 0) {
            halveLine(crossing, inequality);
        } else {
            cutRays(inequality);
        }
        added++;
    }

    /** Returns the place of a line that crosses a hyperplane, or -1 if all lie in it. */
    private int crossingLine(WholeVector normal) {
        budget.checkpoint((long) lines.size() * normal.size());
        for (int k = 0; k < lines.size(); k++) {
            if (normal.dot(lines.get(k)).signum() != 0) return k;
        }
        return -1;
    }

    /** Takes a crossing line out, slides the others along it into the hyperplane, and returns its positive half. */
    private WholeVector removeLine(int crossing, WholeVector normal) {
        WholeVector line = lines.remove(crossing);
        room.release(line.bytes());
        WholeVector half = normal.dot(line).signum() > 0 ? line : line.negate();
        BigInteger height = normal.dot(half);
        lines.replaceAll(other -> slide(other, normal, half, height));
        return half;
    }

    private void halveLine(int crossing, WholeVector inequality) {
        WholeVector half = removeLine(crossing, inequality);
        BigInteger height = inequality.dot(half);
        rays.replaceAll(ray -> new Ray(slide(ray.direction, inequality, half, height), ray.tight));
        rays.forEach(ray -> ray.markTight(added));
        Ray fresh = new Ray(half, new long[words]);
        for (int earlier = 0; earlier < added; earlier++) fresh.markTight(earlier);
        room.take(fresh.bytes);
        rays.add(fresh);
        rank++;
    }

    private WholeVector slide(WholeVector vector, WholeVector normal, WholeVector along, BigInteger height) {
        WholeVector moved = vector.slide(normal.dot(vector), along, height);
        room.release(vector.bytes());
        room.take(moved.bytes());
        budget.checkpoint(moved.bytes());
        return moved;
    }

    /** Drops the rays that violate an inequality, and adds one where it cuts each edge from those to the others. */
    private void cutRays(WholeVector inequality) {
        BigInteger[] heights = new BigInteger[rays.size()];
        List<Ray> next = new ArrayList<>();
        for (int r = 0; r < heights.length; r++) {
            budget.checkpoint(inequality.size());
            heights[r] = inequality.dot(rays.get(r).direction);
            if (heights[r].signum() >= 0) next.add(rays.get(r));
        }
        int[] inside = withSign(heights, 1);
        int[] outside = withSign(heights, -1);
        if (outside.length > 0) {
            Adjacency adjacency = adjacency();
            for (int from : outside) {
                for (int to : adjacency.neighbours(from, inside, budget)) {
                    next.add(between(rays.get(from), heights[from], rays.get(to), heights[to]));
                }
            }
        }
        for (int r : withSign(heights, 0)) rays.get(r).markTight(added);
        for (int r : outside) room.release(rays.get(r).bytes);
        rays = next;
    }

    private Ray between(Ray outside, BigInteger depth, Ray inside, BigInteger height) {
        Ray ray = new Ray(outside.direction.slide(depth, inside.direction, height), outside.tightOnBoth(inside));
        ray.markTight(added);
        room.take(ray.bytes);
        budget.checkpoint(ray.bytes);
        return ray;
    }

    private static int[] withSign(BigInteger[] heights, int sign) {
        return IntStream.range(0, heights.length)
                .filter(r -> heights[r].signum() == sign)
                .toArray();
    }
}
