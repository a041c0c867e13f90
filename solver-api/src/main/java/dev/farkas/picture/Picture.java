package dev.farkas.picture;

/** The geometry of something to draw. More kinds may be added. */
public sealed interface Picture permits Diagram, NetworkPicture, TourPicture {
    /** Returns one line. */
    String title();

    /** Returns one sentence that states the outcome. */
    String caption();
}
