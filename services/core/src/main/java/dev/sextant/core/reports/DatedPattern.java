package dev.sextant.core.reports;

import java.time.Instant;
import java.util.Objects;
import dev.sextant.core.Words;

/** A Core Pattern, and the time from which it holds. */
public record DatedPattern(Instant assertedAt, String text) {
    public DatedPattern {
        Objects.requireNonNull(assertedAt, "asserted_at");
        text = Words.oneLine(text);
    }
}
