package dev.sextant.cli.views;

import dev.sextant.cli.terminal.Page;
import dev.sextant.cli.terminal.Style;
import dev.sextant.cli.terminal.Text;
import dev.sextant.core.people.Person;
import dev.sextant.core.replies.Guideline;
import dev.sextant.core.replies.ReplyResult;
import dev.sextant.core.reports.Confidence;
import dev.sextant.core.reports.Rule;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** The advice, then the user's own draft against it, then the model's. */
public record ReplyView(Person person, boolean askedModel) {
    private static final int QUOTE_COLUMNS = 240;
    private static final int MOST_TONES = 2;

    public void write(ReplyResult result, Page page) {
        page.text(Style.STRONG.of(person.name() + " · " + result.situation().heading()));
        result.warnings().forEach(warning -> page.text(Style.TENTATIVE.of(warning)));
        page.gap();
        result.advice().forEach(rule -> rule(rule, page));
        if (result.remarks() != null) {
            remarks(result.remarks(), page.gap().text(Style.HEADING.of("Your draft")));
        }
        for (ReplyResult.Draft draft : result.drafts()) {
            page.gap().text(Style.HEADING.of("A " + draft.style() + " draft"));
            draft.text().lines().forEach(line -> (line.isBlank() ? page.gap() : page).text(line));
            rules("The model says that it follows:", draft.follows(), page.gap().indented());
        }
        if (!askedModel) {
            page.gap()
                    .text(Style.FAINT.of("With a language model, this also writes three drafts. See docs/models.md."));
        }
    }

    private static void remarks(List<ReplyResult.Remark> remarks, Page page) {
        if (remarks.isEmpty()) {
            page.text("It reads like an ordinary work message.");
        }
        for (ReplyResult.Remark remark : remarks) {
            page.bullet(Style.STRONG.of("“" + Text.clip(remark.quote(), QUOTE_COLUMNS) + "”"));
            Page detail = page.indented();
            detail.text("Reads like someone who "
                    + remark.tones().stream()
                            .limit(MOST_TONES)
                            .map(tone -> String.format(Locale.ROOT, "%s (%.2f)", tone.habit(), tone.score()))
                            .collect(Collectors.joining(", and "))
                    + ".");
            rules("May go against:", remark.goesAgainst(), detail);
            rules("May follow:", remark.follows(), detail);
        }
        page.gap()
                .text(
                        Style.FAINT.of(
                                "Only the tone was checked, and one text is weak evidence. Check what it says against the advice yourself."));
    }

    private static void rules(String heading, List<Guideline> rules, Page page) {
        if (!rules.isEmpty()) {
            page.text(Style.FAINT.of(heading));
            rules.forEach(rule -> rule(rule, page.indented()));
        }
    }

    private static void rule(Guideline guideline, Page page) {
        var rule = new Rule(guideline.text(), guideline.signalTag());
        String aside = guideline.name() + (guideline.confidence() == Confidence.CONFIRMED ? "" : "; hypothesis");
        if (guideline.avoid()) {
            Phrases.notThis(rule, aside, page);
        } else {
            Phrases.doThis(rule, aside, page);
        }
    }
}
