package dev.farkas.integer.tree;

/** Running means of what branches show: one for each place, which is a variable and a way, and one of all. */
public final class Means {
    private final double[] sum;
    private final int[] count;
    private double total;
    private long totalCount;

    public Means(int size) {
        sum = new double[size];
        count = new int[size];
    }

    public void copyFrom(Means other) {
        System.arraycopy(other.sum, 0, sum, 0, sum.length);
        System.arraycopy(other.count, 0, count, 0, count.length);
        total = other.total;
        totalCount = other.totalCount;
    }

    public void add(int place, double value) {
        sum[place] += value;
        count[place]++;
        total += value;
        totalCount++;
    }

    public double mean(double otherwise) {
        return totalCount == 0 ? otherwise : total / totalCount;
    }

    /** Returns the mean at a place or, while that has no value, the mean of all. */
    public double mean(int place, double otherwise) {
        return count[place] == 0 ? mean(otherwise) : sum[place] / count[place];
    }

    public int size() {
        return sum.length;
    }

    public int count(int place) {
        return count[place];
    }

    public double sum(int place) {
        return sum[place];
    }

    public double total() {
        return total;
    }

    public void divideBy(double divisor) {
        for (int place = 0; place < sum.length; place++) sum[place] /= divisor;
        total /= divisor;
    }
}
