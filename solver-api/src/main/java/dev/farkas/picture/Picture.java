package dev.farkas.picture;

/** Something that Farkas can draw, with {@code SvgFiles}. Only Farkas makes pictures, and their geometry is its own. */
public interface Picture {
    /** Returns one line. */
    String title();

    /** Returns one sentence that states the outcome. */
    String caption();
}
