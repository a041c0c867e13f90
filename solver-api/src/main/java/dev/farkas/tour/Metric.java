package dev.farkas.tour;

/** How the distance between two points is computed and rounded, as TSPLIB defines it. More may be added. */
public enum Metric {
    /** The straight line, to the nearest whole number. */
    EUC_2D,
    /** The straight line, rounded up. */
    CEIL_2D,
    /** The straight line divided by √10, rounded up. */
    ATT,
    /** Kilometres on a sphere. The coordinates are latitude and longitude, with minutes after the decimal point. */
    GEO;

    /** The published optima rest on these rough values. */
    private static final double PI = 3.141592;

    private static final double EARTH_RADIUS = 6378.388;

    double distance(double x1, double y1, double x2, double y2) {
        double squared = (x1 - x2) * (x1 - x2) + (y1 - y2) * (y1 - y2);
        return switch (this) {
            case EUC_2D -> Math.floor(Math.sqrt(squared) + 0.5);
            case CEIL_2D -> Math.ceil(Math.sqrt(squared));
            case ATT -> Math.ceil(Math.sqrt(squared / 10));
            case GEO -> {
                double q1 = StrictMath.cos(radians(y1) - radians(y2));
                double q2 = StrictMath.cos(radians(x1) - radians(x2));
                double q3 = StrictMath.cos(radians(x1) + radians(x2));
                double cosine = Math.max(-1, Math.min(0.5 * ((1 + q1) * q2 - (1 - q1) * q3), 1));
                yield Math.floor(EARTH_RADIUS * StrictMath.acos(cosine) + 1);
            }
        };
    }

    private static double radians(double coordinate) {
        double degrees = (double) (long) coordinate;
        return PI * (degrees + 5 * (coordinate - degrees) / 3) / 180;
    }
}
