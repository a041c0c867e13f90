package dev.farkas.integer.tour;

import dev.farkas.integer.model.IntList;
import dev.farkas.network.Indices;
import java.util.stream.IntStream;

/** A tour in an array, changed by exchanges of two edges, which can be taken back. */
final class Cycle {
    private final int[] city;
    private final int[] place;
    /** The start and the length of each reversal since the last {@link #keep}. */
    private final IntList journal = new IntList();

    long work;

    Cycle(int[] tour) {
        city = tour.clone();
        place = new int[tour.length];
        for (int k = 0; k < tour.length; k++) place[tour[k]] = k;
    }

    /** Returns a tour as it is reported: from city 0, towards the lower of that city's neighbours. */
    static Indices fromFirstCity(int[] tour) {
        Cycle cycle = new Cycle(tour);
        boolean forward = cycle.next(0, true) <= cycle.next(0, false);
        return Indices.of(IntStream.iterate(0, at -> cycle.next(at, forward))
                .limit(tour.length)
                .toArray());
    }

    int[] toArray() {
        return city.clone();
    }

    int next(int of, boolean forward) {
        int at = place[of] + (forward ? 1 : -1);
        return city[at == city.length ? 0 : at < 0 ? city.length - 1 : at];
    }

    int ahead(int of, int steps) {
        return city[(place[of] + steps) % city.length];
    }

    /** Tells whether b lies on the way from a to c, ends included. */
    boolean isBetween(int a, int b, int c, boolean forward) {
        return forward ? steps(a, b) <= steps(a, c) : steps(b, a) <= steps(c, a);
    }

    private int steps(int from, int to) {
        int steps = place[to] - place[from];
        return steps < 0 ? steps + city.length : steps;
    }

    /** Replaces the edges a–b and c–d with a–c and b–d. Going from a to b must be the same way as from c to d. */
    void exchange(int a, int b, int c, int d) {
        int first = next(a, true) == b ? b : a;
        int last = first == b ? c : d;
        int length = steps(first, last) + 1;
        boolean inner = 2 * length <= city.length;
        journal.add(inner ? place[first] : (place[last] + 1) % city.length);
        journal.add(inner ? length : city.length - length);
        reverse(journal.get(journal.size() - 2), journal.get(journal.size() - 1));
    }

    private void reverse(int start, int length) {
        int low = start;
        int high = (start + length - 1 + city.length) % city.length;
        for (int left = length / 2; left > 0; left--) {
            int moved = city[low];
            city[low] = city[high];
            city[high] = moved;
            place[city[low]] = low;
            place[moved] = high;
            low = low + 1 == city.length ? 0 : low + 1;
            high = high == 0 ? city.length - 1 : high - 1;
        }
        work += length + 10;
    }

    void keep() {
        journal.clear();
    }

    /** Goes back to the tour of the last {@link #keep}. */
    void revert() {
        while (!journal.isEmpty()) {
            int length = journal.removeLast();
            reverse(journal.removeLast(), length);
        }
    }
}
