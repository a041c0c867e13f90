package dev.farkas.formats.svg;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** The column beside the frame that says what each kind of mark means. */
final class Legend {
    private static final double LEFT = Frame.RIGHT + 22;
    private static final double SAMPLE = 26;
    private static final double INDENT = SAMPLE + 9;
    private static final double LONGEST = 380;
    private static final double SIZE = 13;
    private static final int SPACING = 22;
    private static final int MOST_ENTRIES = 20;

    private record Entry(String text, Consumer<Segment> sample) {}

    private final List<Entry> entries = new ArrayList<>();

    /** Adds a text, and a way to draw its mark along a short segment. */
    void add(String text, Consumer<Segment> sample) {
        entries.add(new Entry(Canvas.shortened(text, SIZE, LONGEST), sample));
    }

    /** Draws as many entries as fit, and returns how far to the right they reach. */
    double draw(Canvas canvas) {
        List<Entry> shown = new ArrayList<>(entries);
        if (entries.size() > MOST_ENTRIES) {
            shown.subList(MOST_ENTRIES - 1, shown.size()).clear();
            shown.add(new Entry("and " + (entries.size() - shown.size()) + " more", sample -> {}));
        }
        double widest = 0;
        double y = Frame.TOP + SIZE / 2;
        for (Entry entry : shown) {
            entry.sample().accept(new Segment(new Pixel(LEFT, y), new Pixel(LEFT + SAMPLE, y)));
            canvas.text(entry.text(), new Pixel(LEFT + INDENT, y), 0, SIZE, Canvas.fill(Canvas.INK));
            widest = Math.max(widest, Canvas.width(entry.text(), SIZE));
            y += SPACING;
        }
        return LEFT + INDENT + widest;
    }
}
