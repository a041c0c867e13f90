package dev.farkas.integer.symmetry;

import java.util.Arrays;

/** What a symmetry does to the integer variables: it takes {@code moved[k]}, which rise, to {@code image[k]}. */
final class Permutation {
    final int[] moved;
    final int[] image;

    Permutation(int[] moved, int[] image) {
        this.moved = moved;
        this.image = image;
    }

    boolean moves(int variable) {
        return Arrays.binarySearch(moved, variable) >= 0;
    }
}
