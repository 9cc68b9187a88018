package dev.sextant.imports;

import dev.sextant.core.facts.Fact;
import dev.sextant.imports.authors.Roster;
import dev.sextant.imports.authors.Speaker;
import dev.sextant.imports.reading.Draft;
import dev.sextant.imports.reading.Messages;
import dev.sextant.imports.reading.Outcome;
import dev.sextant.imports.reading.Skip;
import dev.sextant.imports.reading.Timeline;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** Passes one author's messages on as facts, and counts those left out. */
final class Harvest implements Messages {
    private final Set<Speaker> author;
    private final Roster roster;
    private final Timeline timeline;
    private final Consumer<Fact> sink;
    private final Map<String, Integer> skipped = new HashMap<>();
    private long seen;

    Harvest(Set<Speaker> author, Roster roster, Timeline timeline, Consumer<Fact> sink) {
        this.author = author;
        this.roster = roster;
        this.timeline = timeline;
        this.sink = sink;
    }

    @Override
    public void from(Speaker speaker, Supplier<Outcome> message) {
        if (!author.contains(speaker)) {
            return;
        }
        seen++;
        Outcome outcome = message.get();
        if (outcome instanceof Draft draft && !draft.isEmpty()) {
            sink.accept(draft.toFact());
        } else {
            Skip skip = outcome instanceof Skip given ? given : Skip.NO_TEXT;
            skipped.merge(skip.reason(), 1, Integer::sum);
        }
    }

    @Override
    public void member(Speaker speaker) {}

    @Override
    public void withoutAuthor(Fact fact) {
        seen++;
        sink.accept(fact);
    }

    @Override
    public Optional<String> nameOf(String id) {
        return roster.nameOf(id);
    }

    @Override
    public Timeline timeline() {
        return timeline;
    }

    /** How many of the author's messages have come by, kept or not. */
    long seen() {
        return seen;
    }

    Map<String, Integer> skipped() {
        return skipped;
    }
}
