package dev.sextant.dispatcher.page.profile;

import dev.sextant.core.facts.Fact;
import dev.sextant.core.reports.Contradiction;
import dev.sextant.core.reports.Contradictions;
import java.util.List;
import java.util.Map;

/** A person's contradictions, with their quotes in their messages. */
public record Tensions(Contradictions found, List<Entry> entries) {
    public record Entry(Contradiction contradiction, List<Quote> quotes) {}

    static Tensions of(Contradictions found, Map<String, Fact> facts) {
        return new Tensions(
                found,
                found.entries().stream()
                        .map(entry -> new Entry(entry, Quote.all(entry.facts(), facts)))
                        .toList());
    }
}
