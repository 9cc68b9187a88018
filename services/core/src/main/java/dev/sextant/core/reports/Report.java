package dev.sextant.core.reports;

import dev.sextant.core.frameworks.Situation;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What one framework saw in one person's facts at one time. */
public record Report(
        Instant assertedAt,
        String framework,
        String classification,
        String classificationDetail,
        Confidence confidence,
        int factsSnapshotCount,
        List<Evidence> evidence,
        Map<Situation, Rules> rules,
        @Nullable String dataGapReason,
        List<Finding> findings,
        List<AudienceResult> audiences,
        List<String> limits,
        String engine) {

    public Report {
        assertedAt = assertedAt.truncatedTo(ChronoUnit.SECONDS);
        evidence = List.copyOf(evidence);
        findings = List.copyOf(findings);
        audiences = List.copyOf(audiences);
        limits = List.copyOf(limits);
        Map<Situation, Rules> forEverySituation = new EnumMap<>(Situation.class);
        for (Situation situation : Situation.values()) {
            forEverySituation.put(situation, rules.getOrDefault(situation, Rules.NONE));
        }
        rules = Collections.unmodifiableMap(forEverySituation);
    }

    public Rules rulesFor(Situation situation) {
        return rules.getOrDefault(situation, Rules.NONE);
    }

    public List<Evidence> evidenceFor(String signalTag) {
        return evidence.stream()
                .filter(item -> item.signalTag().equals(signalTag))
                .toList();
    }

    public Optional<Finding> finding(String signalTag) {
        return findings.stream()
                .filter(finding -> finding.signalTag().equals(signalTag))
                .findFirst();
    }
}
