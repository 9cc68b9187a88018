package dev.sextant.cli.views;

import dev.sextant.cli.terminal.Page;
import dev.sextant.cli.terminal.Style;
import dev.sextant.core.frameworks.TagSummary;
import dev.sextant.core.reports.ToneResult;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.ToDoubleFunction;

/** How one text reads: the few tags that it resembles most. */
public record ToneView(List<TagSummary> tags) {
    private static final double READS_AS = 0.5;
    private static final int MOST_TAGS = 3;
    private static final int SCORE_COLUMNS = "0.00".length() + 2;

    public void write(ToneResult result, Page page) {
        if (!result.unscored().isEmpty()) {
            page.text(
                    "Not scored: it has no English sentence in the writer's own voice. For other languages, try --engine llm.");
            return;
        }
        Map<String, Double> scores = result.scores().get(0);
        ToDoubleFunction<TagSummary> score = tag -> scores.getOrDefault(tag.tag(), 0.0);
        // A text that plainly shows one habit is unlike ordinary talk in many ways, and lifts other scores a little.
        double best = tags.stream().mapToDouble(score).max().orElse(0);
        double halfItsOdds = best / (2 - best);
        List<TagSummary> clearest = tags.stream()
                .filter(tag -> score.applyAsDouble(tag) >= Math.max(READS_AS, halfItsOdds))
                .sorted(Comparator.comparingDouble(score).reversed())
                .limit(MOST_TAGS)
                .toList();
        if (clearest.isEmpty()) {
            page.text("It reads like an ordinary work message.");
            return;
        }
        page.text("It reads like someone who:");
        for (TagSummary tag : clearest) {
            page.indented()
                    .item(
                            Style.STRONG.of(String.format(Locale.ROOT, "%.2f", score.applyAsDouble(tag))),
                            SCORE_COLUMNS,
                            Style.PLAIN.of(tag.habit()),
                            Style.FAINT.of("(" + tag.tag() + ")"));
        }
        page.gap().text(Style.FAINT.of("One text is weak evidence. Scores run from 0 to 1; --json gives every tag's."));
    }
}
