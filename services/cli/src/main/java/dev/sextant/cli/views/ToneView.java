package dev.sextant.cli.views;

import dev.sextant.cli.terminal.Page;
import dev.sextant.cli.terminal.Style;
import dev.sextant.core.frameworks.TagSummary;
import dev.sextant.core.reports.ToneResult;
import java.util.List;
import java.util.Locale;

/** How one text reads: the few tags that it resembles most. */
public record ToneView(List<TagSummary> tags) {
    private static final int SCORE_COLUMNS = "0.00".length() + 2;

    public void write(ToneResult result, Page page) {
        if (!result.unscored().isEmpty()) {
            page.text(
                    "Not scored: it has no English sentence in the writer's own voice. For other languages, try --engine llm.");
            return;
        }
        List<ToneResult.Likeness> clearest = result.clearest(0, tags);
        if (clearest.isEmpty()) {
            page.text("It reads like an ordinary work message.");
            return;
        }
        page.text("It reads like someone who:");
        for (ToneResult.Likeness likeness : clearest) {
            page.indented()
                    .item(
                            Style.STRONG.of(String.format(Locale.ROOT, "%.2f", likeness.score())),
                            SCORE_COLUMNS,
                            Style.PLAIN.of(likeness.tag().habit()),
                            Style.FAINT.of("(" + likeness.tag().tag() + ")"));
        }
        page.gap().text(Style.FAINT.of("One text is weak evidence. Scores run from 0 to 1; --json gives every tag's."));
    }
}
