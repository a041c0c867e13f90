package dev.farkas.formats.svg;

import static dev.farkas.formats.svg.Canvas.FAINT_INK;
import static dev.farkas.formats.svg.Canvas.INK;
import static dev.farkas.formats.svg.Canvas.anchor;
import static dev.farkas.formats.svg.Canvas.fill;
import static dev.farkas.formats.svg.Canvas.stroke;

import dev.farkas.picture.geometry.Diagram.Axis;
import dev.farkas.picture.geometry.Diagram.Mark;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;

/** The rectangle of the page that shows the plane, with its axes. */
record Frame(Axis horizontal, Axis vertical) {
    static final double LEFT = 92;
    static final double RIGHT = 612;
    static final double TOP = 76;
    static final double BOTTOM = 516;
    static final List<Pixel> CORNERS =
            List.of(new Pixel(LEFT, TOP), new Pixel(RIGHT, TOP), new Pixel(RIGHT, BOTTOM), new Pixel(LEFT, BOTTOM));

    private static final int MOST_TICKS = 10;
    private static final int MOST_LONG_TICKS = 6;
    private static final String GRID = stroke("#eef0f3", 1);

    static boolean contains(Pixel pixel, double margin) {
        return pixel.x() >= LEFT + margin
                && pixel.x() <= RIGHT - margin
                && pixel.y() >= TOP + margin
                && pixel.y() <= BOTTOM - margin;
    }

    List<Pixel> pixels(Mark mark) {
        return mark.points().stream()
                .map(point -> new Pixel(x(point.x()), y(point.y())))
                .toList();
    }

    /** Returns the segment from a mark's first point to its last. */
    Segment segment(Mark mark) {
        List<Pixel> pixels = pixels(mark);
        return new Segment(pixels.get(0), pixels.get(pixels.size() - 1));
    }

    private double x(double value) {
        return LEFT + (RIGHT - LEFT) * ((value - horizontal.from()) / (horizontal.to() - horizontal.from()));
    }

    private double y(double value) {
        return BOTTOM - (BOTTOM - TOP) * ((value - vertical.from()) / (vertical.to() - vertical.from()));
    }

    void draw(Canvas canvas) {
        List<BigDecimal> across = ticks(horizontal, MOST_TICKS);
        if (across.stream().anyMatch(tick -> spelled(tick).length() > 6)) across = ticks(horizontal, MOST_LONG_TICKS);
        for (BigDecimal tick : across) {
            double x = x(tick.doubleValue());
            canvas.line(new Segment(new Pixel(x, TOP), new Pixel(x, BOTTOM)), GRID);
            canvas.text(spelled(tick), new Pixel(x, BOTTOM + 14), 0, 11, fill(FAINT_INK) + anchor("middle"));
        }
        double widest = 0;
        for (BigDecimal tick : ticks(vertical, MOST_TICKS)) {
            double y = y(tick.doubleValue());
            canvas.line(new Segment(new Pixel(LEFT, y), new Pixel(RIGHT, y)), GRID);
            canvas.text(spelled(tick), new Pixel(LEFT - 7, y), 0, 11, fill(FAINT_INK) + anchor("end"));
            widest = Math.max(widest, Canvas.width(spelled(tick), 11));
        }
        canvas.polygon(CORNERS, fill("none") + stroke("#b6bec8", 1));
        name(canvas, horizontal, new Pixel((LEFT + RIGHT) / 2, BOTTOM + 38), 0);
        name(canvas, vertical, new Pixel(Math.max(10, LEFT - widest - 26), (TOP + BOTTOM) / 2), -90);
    }

    private static void name(Canvas canvas, Axis axis, Pixel place, double degrees) {
        canvas.text(Canvas.shortened(axis.name(), 14, BOTTOM - TOP), place, degrees, 14, fill(INK) + anchor("middle"));
    }

    /** Returns the multiples within an axis of 1, 2 or 5 times a power of ten. */
    private static List<BigDecimal> ticks(Axis axis, int most) {
        BigDecimal from = BigDecimal.valueOf(axis.from());
        BigDecimal to = BigDecimal.valueOf(axis.to());
        BigDecimal least = to.subtract(from).divide(BigDecimal.valueOf(most), new MathContext(1, RoundingMode.UP));
        int digit = least.unscaledValue().intValueExact();
        BigDecimal gap = BigDecimal.valueOf(digit <= 2 ? digit : digit <= 5 ? 5 : 10, least.scale());
        List<BigDecimal> ticks = new ArrayList<>();
        BigDecimal first = from.divide(gap, 0, RoundingMode.CEILING).multiply(gap);
        for (BigDecimal tick = first; tick.compareTo(to) <= 0; tick = tick.add(gap)) ticks.add(tick);
        return ticks;
    }

    private static String spelled(BigDecimal tick) {
        BigDecimal value = tick.stripTrailingZeros();
        String plain = value.toPlainString();
        return (plain.length() <= 10
                        ? plain
                        : value.toString().replace('E', 'e').replace("+", ""))
                .replace('-', '−');
    }
}
