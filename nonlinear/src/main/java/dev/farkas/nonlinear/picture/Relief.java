package dev.farkas.nonlinear.picture;

import dev.farkas.picture.geometry.Diagram.Axis;
import dev.farkas.picture.geometry.Diagram.Point;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/** A square grid over a view, on which level curves are traced through triangles. Nodes go row by row. */
public record Relief(Axis horizontal, Axis vertical) {
    public static final int SIDE = 161;
    public static final int NODES = SIDE * SIDE;

    /** A corner is dropped if a curve turns there by an angle with a smaller sine. */
    private static final double STRAIGHT = 0.02;

    /** Returns where a node is. The outermost ones are just out of view. */
    public Point place(int node) {
        int row = node / SIDE;
        return new Point(along(horizontal, node % SIDE), along(vertical, row));
    }

    private static double along(Axis axis, int step) {
        return axis.from() + (axis.to() - axis.from()) * (step - 1) / (SIDE - 3);
    }

    /** Returns the curves on which heights cross a level, with the lower ground on the left. NaN is a hole. */
    public List<List<Point>> curves(double[] heights, double level) {
        TreeMap<Long, Long> next = new TreeMap<>();
        for (int node = 0; node < NODES - SIDE; node++) {
            if (node % SIDE == SIDE - 1) continue;
            cross(heights, level, next, node, node + 1, node + SIDE + 1);
            cross(heights, level, next, node, node + SIDE + 1, node + SIDE);
        }
        Set<Long> continued = new HashSet<>(next.values());
        List<List<Point>> curves = new ArrayList<>();
        for (long start : List.copyOf(next.keySet())) {
            if (!continued.contains(start)) curves.add(trace(heights, level, next, start));
        }
        while (!next.isEmpty()) curves.add(trace(heights, level, next, next.firstKey()));
        return curves;
    }

    /** Returns one polygon round all the ground that is at most 0. Its loops are joined by paths with no width. */
    public List<Point> lowland(double[] heights) {
        double[] fenced = new double[NODES];
        for (int node = 0; node < NODES; node++) {
            boolean atEdge = node < SIDE || node >= NODES - SIDE || (node + 1) % SIDE <= 1;
            fenced[node] = atEdge || !Double.isFinite(heights[node]) ? 1 : heights[node];
        }
        List<Point> polygon = new ArrayList<>();
        for (List<Point> loop : curves(fenced, 0)) {
            polygon.addAll(loop);
            polygon.add(polygon.get(0));
        }
        return polygon;
    }

    /** An edge that a curve crosses is named by its lower node and then its higher one. Corners go anticlockwise. */
    private static void cross(double[] heights, double level, Map<Long, Long> next, int... corners) {
        long from = -1;
        long to = -1;
        for (int k = 0; k < corners.length; k++) {
            int a = corners[k];
            int b = corners[(k + 1) % corners.length];
            if (!Double.isFinite(heights[a])) return;
            if (heights[a] <= level && heights[b] > level) from = (long) a * NODES + b;
            if (heights[b] <= level && heights[a] > level) to = (long) b * NODES + a;
        }
        if (from >= 0 && to >= 0) next.put(from, to);
    }

    private List<Point> trace(double[] heights, double level, Map<Long, Long> next, long start) {
        List<Point> curve = new ArrayList<>();
        for (Long edge = start; edge != null; edge = next.remove(edge)) {
            int low = (int) (edge / NODES);
            int high = (int) (edge % NODES);
            double share = (level - heights[low]) / (heights[high] - heights[low]);
            Point a = place(low);
            Point b = place(high);
            Point point = new Point(a.x() + share * (b.x() - a.x()), a.y() + share * (b.y() - a.y()));
            int last = curve.size() - 1;
            if (last > 0 && isStraight(curve.get(last - 1), curve.get(last), point)) curve.remove(last);
            curve.add(point);
        }
        return curve;
    }

    private boolean isStraight(Point a, Point b, Point c) {
        double aspect = (horizontal.to() - horizontal.from()) / (vertical.to() - vertical.from());
        double[] in = {b.x() - a.x(), aspect * (b.y() - a.y())};
        double[] out = {c.x() - b.x(), aspect * (c.y() - b.y())};
        return Math.abs(in[0] * out[1] - in[1] * out[0]) <= STRAIGHT * (in[0] * out[0] + in[1] * out[1]);
    }
}
