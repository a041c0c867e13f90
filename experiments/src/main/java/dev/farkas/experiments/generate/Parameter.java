package dev.farkas.experiments.generate;

import dev.farkas.plugin.UsageException;

/** One of the sizes of a {@link Family}. */
public final class Parameter {
    private final String name;
    private final String description;
    private final int byDefault;
    private final int least;
    private final int most;

    Parameter(String name, String description, int byDefault, int least, int most) {
        this.name = name;
        this.description = description;
        this.byDefault = byDefault;
        this.least = least;
        this.most = most;
    }

    /** Returns the name, in lower case with hyphens. */
    public String name() {
        return name;
    }

    /** Returns a few words on what it counts. */
    public String description() {
        return description;
    }

    /** Returns the value that is used when none is given. */
    public int byDefault() {
        return byDefault;
    }

    /** Returns the least value allowed. */
    public int least() {
        return least;
    }

    /** Returns the greatest value allowed. */
    public int most() {
        return most;
    }

    int vet(long value) {
        if (value < least || value > most) {
            throw new UsageException(
                    name + " cannot be " + value + "; it takes a whole number from " + least + " to " + most);
        }
        return (int) value;
    }

    @Override
    public String toString() {
        return name;
    }
}
