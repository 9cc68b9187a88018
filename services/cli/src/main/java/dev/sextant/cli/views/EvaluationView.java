package dev.sextant.cli.views;

import dev.sextant.cli.eval.Evaluation;
import dev.sextant.cli.terminal.Page;
import dev.sextant.cli.terminal.Style;
import dev.sextant.cli.terminal.Text;
import dev.sextant.core.Words;
import java.util.Locale;

/** A line for each tag measured, and their mean. */
public final class EvaluationView {
    private static final double CHANCE = 0.5;

    private EvaluationView() {}

    public static void write(Evaluation evaluation, Page page) {
        int width = evaluation.tags().stream()
                .mapToInt(row -> Text.width(label(row)))
                .max()
                .orElse(0);
        for (Evaluation.Row row : evaluation.tags()) {
            page.item(
                    Style.PLAIN.of(label(row)),
                    width + 2,
                    Style.STRONG.of(String.format(Locale.ROOT, "AUC %.2f ± %.2f", row.auc(), row.margin())),
                    Style.FAINT.of("(%d with, %d without)".formatted(row.positives(), row.negatives())),
                    Style.BAD.of(row.auc() - row.margin() > CHANCE ? "" : "not clearly above chance"));
        }
        page.gap()
                .text(String.format(
                        Locale.ROOT,
                        "Mean AUC %.3f over %s and %s. 0.5 is chance; ± is the 95%% interval.",
                        evaluation.meanAuc(),
                        Words.count(evaluation.tags().size(), "task"),
                        Words.count(evaluation.texts(), "text")));
        if (evaluation.unscored() > 0) {
            page.text(Words.count(evaluation.unscored(), "text") + " could not be read, and counted as zero.");
        }
    }

    private static String label(Evaluation.Row row) {
        return row.set().isEmpty() ? row.tag() : row.tag() + " (" + row.set() + ")";
    }
}
