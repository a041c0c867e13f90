package dev.farkas.formats.text;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Map;

/** The warnings about one file. Each topic keeps its first case and a count, so a large file cannot flood its user. */
public final class Warnings {
    /** The topic of doubts about the objective's sense, which a sense chosen by the user settles. */
    public static final String SENSE = "sense";

    /**
     * The cases of one topic.
     *
     * @param line where the first one is, or 0 if it concerns the whole file
     * @param message what the first one says
     * @param others how many more there were
     */
    public record Warning(long line, String message, long others) {}

    private final Map<String, Warning> byTopic = new LinkedHashMap<>();

    /** Notes a case of a topic. */
    public void add(String topic, long line, String message) {
        byTopic.merge(
                topic,
                new Warning(line, message, 0),
                (first, next) -> new Warning(first.line, first.message, first.others + 1));
    }

    /** Notes a warning that is given once, however often its cause occurs. */
    public void once(long line, String message) {
        byTopic.putIfAbsent(message, new Warning(line, message, 0));
    }

    /** Forgets a topic. */
    public void withdraw(String topic) {
        byTopic.remove(topic);
    }

    /** Returns a warning for each topic, in the order that they came up. */
    public Collection<Warning> all() {
        return byTopic.values();
    }
}
