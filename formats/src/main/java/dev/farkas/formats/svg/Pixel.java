package dev.farkas.formats.svg;

/** A place or a displacement on the page, where y grows downwards. */
record Pixel(double x, double y) {
    Pixel plus(double factor, Pixel other) {
        return new Pixel(x + factor * other.x, y + factor * other.y);
    }

    Pixel minus(Pixel other) {
        return plus(-1, other);
    }

    double dot(Pixel other) {
        return x * other.x + y * other.y;
    }

    double length() {
        return Math.hypot(x, y);
    }

    /** Returns the direction, as a reader sees it, to the left of this one. */
    Pixel left() {
        return new Pixel(y, -x);
    }
}
