package dev.farkas.formats.tsplib;

import dev.farkas.formats.kind.ModelText;
import dev.farkas.formats.text.LineWords;
import dev.farkas.number.RealVector;
import dev.farkas.tour.Metric;
import dev.farkas.tour.TravellingSalesman;
import java.io.IOException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Reads a symmetric TSPLIB file: lines of {@code KEY : value}, and sections of numbers. */
final class TsplibReader {
    /** The most numbers in a matrix: a full one of 10,000 cities. */
    private static final long MOST_NUMBERS = 100_000_000;

    private static final Pattern HEADER = Pattern.compile("([A-Za-z_]{1,40})[\\x00- ]*:?(.*)", Pattern.DOTALL);
    private static final Pattern SPACE = Pattern.compile("[\\x00- ]+");
    private static final Pattern SECTION_END = Pattern.compile("(?i)EOF|\\w+_SECTION");
    private static final String EXPLICIT = "EXPLICIT";

    private final ModelText text;
    private final Set<String> seen = new HashSet<>();
    private final LineWords words = new LineWords();
    private int cities;
    private @Nullable Metric metric;
    private @Nullable Layout layout;
    private @Nullable RealVector triangle;
    private double[] x = new double[0];
    private double[] y = new double[0];

    TsplibReader(ModelText text) {
        this.text = text;
    }

    TravellingSalesman read() throws IOException {
        for (String line = text.nextLine(); line != null; line = text.nextLine()) {
            if (line.trim().isEmpty()) continue;
            if (seen.contains("EOF")) throw text.expected("nothing after EOF", line.trim());
            Matcher header = HEADER.matcher(line.trim());
            if (!header.matches()) {
                throw text.expected("a keyword, after all the numbers that DIMENSION calls for", line.trim());
            }
            entry(header.group(1).toUpperCase(Locale.ROOT), header.group(2).trim());
            if (words.hasNext()) throw text.expected("no more numbers than DIMENSION calls for", words.next());
        }
        if (metric != null && seen.contains("NODE_COORD_SECTION") && triangle == null) {
            return warned(TravellingSalesman.ofPoints(metric, x, y));
        }
        if (metric != null) {
            throw text.fault("the type " + metric + " needs a NODE_COORD_SECTION, and takes no weights");
        }
        if (!seen.contains("EDGE_WEIGHT_TYPE")) throw text.fault("the file has no EDGE_WEIGHT_TYPE");
        if (triangle == null) throw text.fault("the file has no EDGE_WEIGHT_SECTION");
        TravellingSalesman problem = TravellingSalesman.ofTriangle(cities, triangle);
        return warned(x.length == 0 ? problem : problem.withPlaces(x, y));
    }

    private TravellingSalesman warned(TravellingSalesman problem) {
        if (!seen.contains("EOF")) text.warn("end", "the file has no EOF, so its last number may be cut short");
        return problem;
    }

    private void entry(String key, String value) throws IOException {
        if (!seen.add(key) && !key.equals("COMMENT")) throw text.fault(key + " is given twice");
        String word = SPACE.split(value, 2)[0].toUpperCase(Locale.ROOT);
        if (key.endsWith("_SECTION")) words.start(value);
        switch (key) {
            case "NAME", "COMMENT", "DISPLAY_DATA_TYPE", "EOF" -> {}
            case "TYPE" -> require(word.equals("TSP"), "the type TSP, the only one that Farkas solves", value);
            case "NODE_COORD_TYPE" -> require(!word.equals("THREED_COORDS"), "coordinates in a plane", value);
            case "DIMENSION" -> cities = whole(value, TravellingSalesman.MOST_CITIES, "a number of cities");
            case "EDGE_WEIGHT_TYPE" -> metric = word.equals(EXPLICIT) ? null : choice(Metric.class, word, EXPLICIT);
            case "EDGE_WEIGHT_FORMAT" ->
                layout = word.equals("FUNCTION") ? null : choice(Layout.class, word, "FUNCTION");
            case "NODE_COORD_SECTION" -> readPoints(true);
            case "DISPLAY_DATA_SECTION" -> readPoints(!seen.contains("NODE_COORD_SECTION"));
            case "EDGE_WEIGHT_SECTION" -> triangle = readMatrix();
            case "FIXED_EDGES_SECTION", "EDGE_DATA_SECTION", "EDGE_DATA_FORMAT" ->
                throw text.fault(key + " is not supported");
            default -> throw text.expected("a TSPLIB keyword", key);
        }
    }

    private void require(boolean holds, String expected, String found) throws IOException {
        if (!holds) throw text.expected(expected, found);
    }

    private int whole(String word, int most, String what) throws IOException {
        require(word.matches("0*[1-9]\\d{0,8}") && Integer.parseInt(word) <= most, what + " from 1 to " + most, word);
        return Integer.parseInt(word);
    }

    private <E extends Enum<E>> E choice(Class<E> type, String word, String other) throws IOException {
        for (E constant : type.getEnumConstants()) {
            if (constant.name().equals(word)) return constant;
        }
        String choices = Arrays.stream(type.getEnumConstants()).map(Enum::name).collect(Collectors.joining(", "));
        throw text.expected(choices + " or " + other, word);
    }

    private void readPoints(boolean keep) throws IOException {
        require(cities > 0, "DIMENSION before the first section", "none");
        Map<Integer, RealVector> points = new HashMap<>();
        while (points.size() < cities) {
            int city = whole(next(points.size(), cities, "cities"), cities, "a city");
            RealVector.Builder point = RealVector.builder();
            while (point.size() < 2 && words.hasNext()) text.addNumber(words.next(), point);
            if (point.size() < 2 || words.hasNext()) {
                throw text.fault("a city needs its number and two coordinates on a line");
            }
            if (points.put(city, vetted(point.build())) != null) throw text.fault("city " + city + " is given twice");
        }
        if (!keep) return;
        x = new double[cities];
        y = new double[cities];
        points.forEach((city, point) -> {
            x[city - 1] = point.get(0);
            y[city - 1] = point.get(1);
        });
    }

    private RealVector readMatrix() throws IOException {
        if (cities == 0 || layout == null) {
            throw text.fault("the weights need a DIMENSION and an EDGE_WEIGHT_FORMAT before them");
        }
        long count = layout.count(cities);
        if (count > MOST_NUMBERS) {
            throw text.fault("a matrix of " + count + " numbers is past the limit of " + MOST_NUMBERS);
        }
        RealVector.Builder listed = RealVector.builder();
        while (listed.size() < count) text.addNumber(next(listed.size(), count, "weights"), listed);
        RealVector all = listed.build();
        RealVector.Builder below = RealVector.builder();
        for (int high = 1; high < cities; high++) {
            for (int low = 0; low < high; low++) {
                int place = layout.place(cities, high, low);
                if (layout == Layout.FULL_MATRIX && all.get(place) != all.get(low * cities + high)) {
                    throw text.fault(
                            "the matrix is not symmetric between the cities " + (low + 1) + " and " + (high + 1));
                }
                below.add(all, place);
            }
        }
        return vetted(below.build());
    }

    private RealVector vetted(RealVector numbers) throws IOException {
        for (int k = 0; k < numbers.size(); k++) {
            require(
                    Math.abs(numbers.get(k)) <= TravellingSalesman.LARGEST,
                    "a size of at most 1e10",
                    "" + numbers.get(k));
        }
        return numbers;
    }

    /** Returns the next word of a section of which so many items have been read. */
    private String next(long read, long count, String items) throws IOException {
        while (!words.hasNext()) {
            String line = text.nextLine();
            if (line == null || SECTION_END.matcher(line.trim()).matches()) {
                throw text.fault("the section ends after " + read + " of its " + count + " " + items);
            }
            words.start(line);
        }
        return words.next();
    }
}
