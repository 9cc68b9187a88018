package dev.sextant.core.reports;

import dev.sextant.core.people.Person;
import java.time.Instant;
import java.util.List;
import java.util.Optional;

/** A person's current reports, in registry order, and the pattern across them. */
public record Profile(Person person, String corePattern, int factsCount, Instant analyzedAt, List<Report> frameworks) {
    public Optional<Report> report(String slug) {
        return frameworks.stream()
                .filter(report -> report.framework().equals(slug))
                .findFirst();
    }
}
