package dev.farkas.formats.svg;

import static dev.farkas.formats.svg.Canvas.FAINT_INK;
import static dev.farkas.formats.svg.Canvas.INK;
import static dev.farkas.formats.svg.Canvas.fill;
import static dev.farkas.formats.svg.Canvas.stroke;

import dev.farkas.picture.geometry.TourPicture;
import dev.farkas.picture.geometry.TourPicture.Stop;
import java.util.DoubleSummaryStatistics;
import java.util.List;

/** Draws a {@link TourPicture} to scale. The cities are named if they are few. */
public final class TourDrawing {
    private static final int MOST_NAMED = 60;
    private static final double SIZE = 720;
    private static final double MARGIN = 40;
    private static final double TOP = 84;

    private TourDrawing() {}

    /** Returns the whole document. */
    public static String svg(TourPicture picture) {
        List<Stop> stops = picture.stops();
        DoubleSummaryStatistics across = stops.stream().mapToDouble(Stop::x).summaryStatistics();
        DoubleSummaryStatistics up = stops.stream().mapToDouble(Stop::y).summaryStatistics();
        double wide = across.getMax() - across.getMin();
        double high = up.getMax() - up.getMin();
        double scale = SIZE / Math.max(Math.max(wide, high), 1e-9);
        int width = (int) (Math.max(wide * scale, SIZE / 2) + 2 * MARGIN);
        List<Pixel> places = stops.stream()
                .map(stop -> new Pixel(
                        (width - wide * scale) / 2 + (stop.x() - across.getMin()) * scale,
                        TOP + (up.getMax() - stop.y()) * scale))
                .toList();

        Canvas canvas = new Canvas();
        String title = Canvas.shortened(picture.title(), 16, width - 40);
        canvas.text(title, new Pixel(20, 26), 0, 16, fill(INK) + "font-weight=\"bold\" ");
        canvas.text(Canvas.shortened(picture.caption(), 13, width - 40), new Pixel(20, 48), 0, 13, fill(FAINT_INK));
        double thickness = Math.max(0.4, Math.min(2, 30 / Math.sqrt(stops.size())));
        canvas.polygon(places, fill("none") + stroke("#cf222e", thickness) + "stroke-linejoin=\"round\" ");
        for (int k = 0; k < stops.size(); k++) {
            Pixel place = places.get(k);
            canvas.dot(place, 1.5 * thickness, fill(INK));
            if (stops.size() <= MOST_NAMED) {
                canvas.text(
                        stops.get(k).name(), besideCorner(places, k), 0, 11, fill(FAINT_INK) + Canvas.anchor("middle"));
            }
        }
        return canvas.document(width, (int) (TOP + high * scale + MARGIN), picture.title(), picture.caption());
    }

    /** Returns a place on the outside of the tour's corner at a stop, where neither of its edges runs. */
    private static Pixel besideCorner(List<Pixel> places, int stop) {
        Pixel place = places.get(stop);
        Pixel before = places.get((stop + places.size() - 1) % places.size()).minus(place);
        Pixel after = places.get((stop + 1) % places.size()).minus(place);
        double first = StrictMath.atan2(before.y(), before.x());
        double second = StrictMath.atan2(after.y(), after.x());
        double angle = (first + second) / 2 + (Math.abs(first - second) < Math.PI ? Math.PI : 0);
        return place.plus(13, new Pixel(StrictMath.cos(angle), StrictMath.sin(angle)));
    }
}
