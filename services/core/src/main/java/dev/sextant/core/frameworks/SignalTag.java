package dev.sextant.core.frameworks;

import static java.util.Objects.requireNonNull;

import java.util.Map;

/**
 * One behaviour that a framework looks for.
 *
 * @param id such as {@code TKI:competing}
 * @param habit completes "Dana often ..."
 */
public record SignalTag(String id, String name, String habit, ReadFrom readFrom, Map<Situation, Tip> tips) {
    /** One thing to do, and one to avoid. */
    public record Tip(String toDo, String toAvoid) {}

    public Tip tip(Situation situation) {
        return requireNonNull(tips.get(situation));
    }
}
