package dev.sextant.core.bus;

/** The Kafka topics. No record on any of them holds message text. */
public final class Topics {
    public static final String RESULTS = "sextant.results";
    public static final String EVENTS = "sextant.events";
    public static final String DEAD_LETTERS = "sextant.dead-letters";

    private Topics() {}

    public static String tasks(String queue) {
        return "sextant.tasks." + queue;
    }
}
