package dev.sextant.packs.profile;

import dev.sextant.core.frameworks.SignalTag;
import dev.sextant.core.reports.Confidence;
import dev.sextant.core.reports.Evidence;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/**
 * One line of evidence for one tag. A tag may have several (its wording, the user's own marks, timing), each with its
 * own base rate; the strongest becomes the finding.
 *
 * @param signals those that count, clearest first
 * @param count what they count for among the texts, which is less than their number if some lie outside a sample
 */
public record Observation(
        SignalTag tag, List<Signal> signals, int texts, double baseRate, boolean confirmable, int count) {
    private static final int MOST_QUOTES = 5;

    public Observation(SignalTag tag, List<Signal> signals, int texts, double baseRate, boolean confirmable) {
        this(tag, signals, texts, baseRate, confirmable, signals.size());
    }

    /** The same texts, with other signals. */
    Observation with(List<Signal> others) {
        return new Observation(tag, others, texts, baseRate, confirmable);
    }

    Tally tally() {
        int occasions = (int) signals.stream().map(Signal::occasion).distinct().count();
        return new Tally(count, occasions, texts, baseRate, confirmable);
    }

    public boolean isConfirmed(int tagsTried) {
        return tally().finding(tag, 1, tagsTried)
                .filter(found -> found.confidence() == Confidence.CONFIRMED)
                .isPresent();
    }

    /** The few best quotes, from different occasions as far as possible. */
    public List<Evidence> evidence() {
        Set<String> occasions = new HashSet<>();
        List<Signal> fromNewOccasions = new ArrayList<>();
        for (Signal signal : signals) {
            if (occasions.add(signal.occasion())) {
                fromNewOccasions.add(signal);
            }
        }
        return Stream.concat(fromNewOccasions.stream(), signals.stream())
                .distinct()
                .limit(MOST_QUOTES)
                .map(Signal::evidence)
                .toList();
    }
}
