package dev.farkas.picture.geometry;

import dev.farkas.picture.Picture;
import java.util.List;

/**
 * The geometry of a closed tour.
 *
 * @param stops in the order of the tour, with x counting rightwards and y upwards at one scale
 */
public record TourPicture(@Override String title, @Override String caption, List<Stop> stops) implements Picture {
    /** Copies the list. */
    public TourPicture {
        stops = List.copyOf(stops);
    }

    /** A city at its place. */
    public record Stop(String name, double x, double y) {}
}
