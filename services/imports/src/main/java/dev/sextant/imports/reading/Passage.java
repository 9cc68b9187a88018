package dev.sextant.imports.reading;

import dev.sextant.imports.Limits;
import dev.sextant.imports.Unreadable;

/** A message that is gathered from several lines, held to the limit on length. */
public final class Passage {
    private final StringBuilder text = new StringBuilder();

    public void add(String part) {
        if (text.length() + part.length() > Limits.MESSAGE_CHARS) {
            throw Unreadable.longMessage();
        }
        text.append(part);
    }

    public boolean isEmpty() {
        return text.isEmpty();
    }

    /** Leaves it empty for the next message. */
    public String take() {
        String taken = text.toString();
        text.setLength(0);
        return taken;
    }
}
