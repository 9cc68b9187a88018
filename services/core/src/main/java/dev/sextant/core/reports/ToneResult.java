package dev.sextant.core.reports;

import dev.sextant.core.frameworks.TagSummary;
import java.util.Comparator;
import java.util.List;
import java.util.Map;

/**
 * The result of a tone run.
 *
 * @param scores for each text, in order, every tag's score from 0 to 1; from 0.5 up the text reads as that tag
 * @param unscored the indexes of the texts that could not be scored, and so have zeros
 */
public record ToneResult(List<Map<String, Double>> scores, List<Integer> unscored) {
    private static final double READS_AS = 0.5;
    private static final int MOST_TAGS = 3;

    public record Likeness(TagSummary tag, double score) {}

    /** The few tags that the text with this index reads as, clearest first. */
    public List<Likeness> clearest(int text, List<TagSummary> tags) {
        List<Likeness> all = tags.stream()
                .map(tag -> new Likeness(tag, scores.get(text).getOrDefault(tag.tag(), 0.0)))
                .toList();
        // A text that plainly shows one habit is unlike ordinary talk in many ways, and lifts other scores a little.
        double best = all.stream().mapToDouble(Likeness::score).max().orElse(0);
        double halfItsOdds = best / (2 - best);
        return all.stream()
                .filter(likeness -> likeness.score() >= Math.max(READS_AS, halfItsOdds))
                .sorted(Comparator.comparingDouble(Likeness::score).reversed())
                .limit(MOST_TAGS)
                .toList();
    }
}
