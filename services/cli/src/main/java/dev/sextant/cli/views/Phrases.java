package dev.sextant.cli.views;

import dev.sextant.cli.names.FactIds;
import dev.sextant.cli.terminal.Page;
import dev.sextant.cli.terminal.Span;
import dev.sextant.cli.terminal.Style;
import dev.sextant.core.Words;
import dev.sextant.core.reports.Confidence;
import dev.sextant.core.reports.Evidence;
import dev.sextant.core.reports.Finding;
import dev.sextant.core.reports.Report;
import dev.sextant.core.reports.Rule;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;

/** The pieces that a profile and a whole report show in the same way. */
final class Phrases {
    private static final int RULE_LABEL = "Don't ".length() + 1;

    private Phrases() {}

    static String basis(int facts, Instant analysed) {
        return Words.count(facts, "fact") + " · analysed " + LocalDate.ofInstant(analysed, ZoneId.systemDefault());
    }

    static Span confidence(Confidence confidence) {
        Style style = switch (confidence) {
            case CONFIRMED -> Style.GOOD;
            case HYPOTHESIS -> Style.TENTATIVE;
            case DATA_GAP -> Style.FAINT;
        };
        return style.of("[" + confidence.label() + "]");
    }

    static void finding(Finding finding, Page page) {
        page.text(
                Style.STRONG.of(finding.name() + ":"),
                Style.PLAIN.of(finding.phrase()),
                confidence(finding.confidence()));
        String rates = finding.rate() == 0
                ? ""
                : ": in %s of their messages, against %s of ordinary ones"
                        .formatted(Words.percent(finding.rate()), Words.percent(finding.baseRate()));
        page.text(Style.FAINT.of(
                "Seen " + (finding.count() == 1 ? "once" : Words.count(finding.count(), "time")) + rates));
    }

    static void quote(String words, Evidence evidence, Page page) {
        page.bullet(
                Style.PLAIN.of("“" + words + "”"),
                Style.FAINT.of("(" + evidence.date() + ", " + evidence.source()
                        + (evidence.factId() == null ? "" : ", " + FactIds.brief(evidence.factId())) + ")"));
    }

    static void doThis(Rule rule, String aside, Page page) {
        page.item(Style.GOOD.of("Do"), RULE_LABEL, Style.PLAIN.of(rule.text()), Style.FAINT.of("(" + aside + ")"));
    }

    static void notThis(Rule rule, String aside, Page page) {
        page.item(
                Style.BAD.of("Don't"),
                RULE_LABEL,
                Style.PLAIN.of(rule.text().replaceFirst("^Don['’]t ", "")),
                Style.FAINT.of("(" + aside + ")"));
    }

    /** The aside to a rule, with a warning when the finding behind it is not Confirmed. */
    static String qualified(String aside, Rule rule, Report report) {
        boolean confirmed =
                report.finding(rule.signalTag()).map(Finding::confidence).orElse(report.confidence())
                        == Confidence.CONFIRMED;
        return confirmed ? aside : aside + "; hypothesis";
    }

    static void section(String heading, List<String> items, Page page) {
        if (!items.isEmpty()) {
            page.gap().text(Style.HEADING.of(heading));
            items.forEach(item -> page.indented().bullet(Style.PLAIN.of(item)));
        }
    }
}
