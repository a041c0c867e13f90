package dev.farkas.experiments;

import dev.farkas.plugin.UsageException;
import java.time.Duration;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Amounts of memory and time, as people write them. */
final class Quantities {
    private static final Pattern MEMORY =
            Pattern.compile("(\\d{1,9}(?:\\.\\d{1,9})?) ?(?:([mgt])i?b?)?", Pattern.CASE_INSENSITIVE);
    private static final Pattern TIME = Pattern.compile("(?:(\\d{1,4})-)?(\\d{1,7})(?::(\\d{1,2}))?(?::(\\d{1,2}))?");

    private Quantities() {}

    /** Reads "512m" or "2g". A bare number is megabytes. */
    static long megabytes(String text) {
        Matcher amount = MEMORY.matcher(text.strip());
        if (!amount.matches()) {
            throw new UsageException("expected memory such as \"512m\" or \"2g\", but found '" + text + "'");
        }
        int power = amount.group(2) == null ? 0 : "mgt".indexOf(amount.group(2).toLowerCase(Locale.ROOT));
        return Math.round(Double.parseDouble(amount.group(1)) * (1L << (10 * power)));
    }

    /**
     * Reads the forms of sbatch: minutes, minutes:seconds, hours:minutes:seconds, and days-hours[:minutes[:seconds]].
     */
    static Duration slurmTime(String text) {
        Matcher time = TIME.matcher(text.strip());
        if (!time.matches()) {
            throw new UsageException("expected a time in minutes, or as \"2:00:00\", but found '" + text + "'");
        }
        long[] field = IntStream.rangeClosed(1, 4)
                .mapToLong(k -> time.group(k) == null ? 0 : Long.parseLong(time.group(k)))
                .toArray();
        if (time.group(1) == null && time.group(4) == null) {
            return Duration.ofMinutes(field[1]).plusSeconds(field[2]);
        }
        return Duration.ofDays(field[0])
                .plusHours(field[1])
                .plusMinutes(field[2])
                .plusSeconds(field[3]);
    }
}
