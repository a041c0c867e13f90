package dev.farkas.formats.svg;

/** A straight piece of the page. With some width around it, it also stands for a label or a dot. */
record Segment(Pixel from, Pixel to) {
    double length() {
        return to.minus(from).length();
    }

    /** Returns a unit vector, which points right if there is no length. */
    Pixel direction() {
        return length() == 0 ? new Pixel(1, 0) : new Pixel(0, 0).plus(1 / length(), to.minus(from));
    }

    Pixel at(double fraction) {
        return from.plus(fraction, to.minus(from));
    }

    Segment movedLeft(double distance) {
        return new Segment(
                from.plus(distance, direction().left()),
                to.plus(distance, direction().left()));
    }

    double distanceTo(Segment other) {
        if (separates(other) && other.separates(this)) return 0;
        return Math.min(
                Math.min(distanceTo(other.from), distanceTo(other.to)),
                Math.min(other.distanceTo(from), other.distanceTo(to)));
    }

    private double distanceTo(Pixel point) {
        double along = Math.max(0, Math.min(length(), point.minus(from).dot(direction())));
        return point.minus(from.plus(along, direction())).length();
    }

    private boolean separates(Segment other) {
        Pixel normal = to.minus(from).left();
        return other.from.minus(from).dot(normal) * other.to.minus(from).dot(normal) < 0;
    }
}
