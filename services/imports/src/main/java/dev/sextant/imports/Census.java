package dev.sextant.imports;

import dev.sextant.core.facts.Fact;
import dev.sextant.imports.authors.Roster;
import dev.sextant.imports.authors.Speaker;
import dev.sextant.imports.reading.Messages;
import dev.sextant.imports.reading.Outcome;
import dev.sextant.imports.reading.Timeline;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.function.Supplier;

/** Takes down who is in an export, and how much each wrote. */
final class Census implements Messages {
    private final Map<Speaker, Integer> counts = new LinkedHashMap<>();
    private final Timeline timeline = new Timeline();
    private final BiPredicate<Speaker, Supplier<Outcome>> counted;

    private Census(BiPredicate<Speaker, Supplier<Outcome>> counted) {
        this.counted = counted;
    }

    /** Quick, because it opens no message. */
    static Census ofSpeakers() {
        return new Census((speaker, message) -> true);
    }

    static Census of(KeptMessages kept) {
        return new Census(kept::add);
    }

    @Override
    public void from(Speaker speaker, Supplier<Outcome> message) {
        count(speaker, counted.test(speaker, message) ? 1 : 0);
    }

    @Override
    public void member(Speaker speaker) {
        count(speaker, 0);
    }

    @Override
    public void withoutAuthor(Fact fact) {}

    @Override
    public Optional<String> nameOf(String id) {
        return Optional.empty();
    }

    @Override
    public Timeline timeline() {
        return timeline;
    }

    Roster roster() {
        return new Roster(counts);
    }

    private void count(Speaker speaker, int messages) {
        counts.merge(speaker, messages, Integer::sum);
        if (counts.size() > Limits.PEOPLE) {
            throw Unreadable.overLimit("the number of people", Limits.PEOPLE, "name");
        }
    }
}
