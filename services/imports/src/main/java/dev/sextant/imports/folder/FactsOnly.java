package dev.sextant.imports.folder;

import dev.sextant.core.facts.Fact;
import dev.sextant.imports.authors.Speaker;
import dev.sextant.imports.reading.Messages;
import dev.sextant.imports.reading.Outcome;
import dev.sextant.imports.reading.Timeline;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** Receives from formats that have no authors. */
record FactsOnly(Consumer<Fact> sink) implements Messages {
    @Override
    public void withoutAuthor(Fact fact) {
        sink.accept(fact);
    }

    @Override
    public void from(Speaker speaker, Supplier<Outcome> message) {
        throw new IllegalStateException("A folder's facts have no authors");
    }

    @Override
    public Timeline timeline() {
        return new Timeline();
    }

    @Override
    public void member(Speaker speaker) {}

    @Override
    public Optional<String> nameOf(String id) {
        return Optional.empty();
    }
}
