package dev.sextant.packs.profile;

import dev.sextant.core.reports.Confidence;
import dev.sextant.core.reports.Finding;
import dev.sextant.core.reports.Report;
import java.util.ArrayList;
import java.util.List;

/** One to three sentences across the frameworks, made only of what their findings already say. */
public final class CorePattern {
    private static final int MOST_HABITS = 4;

    private CorePattern() {}

    public static String of(String name, List<Report> reports) {
        List<Finding> findings = reports.stream()
                .flatMap(report -> report.findings().stream())
                .sorted(Finding.STRONGEST_FIRST)
                .toList();
        List<String> confirmed = unusual(findings, Confidence.CONFIRMED, MOST_HABITS);
        List<String> suspected = unusual(findings, Confidence.HYPOTHESIS, Math.min(2, MOST_HABITS - confirmed.size()));

        List<String> sentences = new ArrayList<>();
        if (!confirmed.isEmpty()) {
            int firstTwo = Math.min(2, confirmed.size());
            sentences.add(name + " often " + both(confirmed.subList(0, firstTwo)) + ".");
            if (confirmed.size() > firstTwo) {
                sentences.add(name + " also " + both(confirmed.subList(firstTwo, confirmed.size())) + ".");
            }
        } else if (findings.isEmpty()) {
            sentences.add("There is not enough evidence yet to describe a pattern for " + name + ".");
        } else {
            sentences.add("Nothing in these facts sets " + name + " clearly apart from ordinary work talk.");
        }
        if (!suspected.isEmpty()) {
            sentences.add("Weaker evidence suggests that " + name + " sometimes " + both(suspected) + ".");
        }
        return String.join(" ", sentences);
    }

    private static List<String> unusual(List<Finding> findings, Confidence confidence, int most) {
        return findings.stream()
                .filter(finding -> finding.confidence() == confidence)
                // An imported finding has no rate, and so nothing shows it to be ordinary.
                .filter(finding -> finding.strength() > 0 || finding.rate() == 0)
                .limit(most)
                .map(Finding::habit)
                .toList();
    }

    // A habit may hold an "and" of its own, so a comma marks where the next begins.
    private static String both(List<String> habits) {
        return String.join(", and ", habits);
    }
}
