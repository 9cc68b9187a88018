package dev.sextant.cli.views;

import static java.util.Objects.requireNonNullElse;

import dev.sextant.cli.names.Frameworks;
import dev.sextant.cli.terminal.Page;
import dev.sextant.cli.terminal.Style;
import dev.sextant.cli.terminal.Text;
import dev.sextant.core.people.Person;
import dev.sextant.core.reports.Finding;
import dev.sextant.core.reports.Profile;
import dev.sextant.core.reports.Report;
import dev.sextant.core.reports.Rules;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;

/** A profile at a glance: the best of each report. */
public record ProfileView(Frameworks frameworks) {
    private static final int QUOTES = 2;
    private static final int QUOTE_COLUMNS = 240;
    private static final int TIPS = 2;
    private static final int LIMITS = 2;

    public void write(Profile profile, Page page) {
        Person person = profile.person();
        page.text(Style.STRONG.of(person.name()), Style.PLAIN.of(person.role() == null ? "" : "· " + person.role()));
        page.text(Style.FAINT.of(Phrases.basis(profile.factsCount(), profile.analyzedAt())));
        page.gap().text(Style.HEADING.of("Core Pattern")).indented().text(profile.corePattern());

        List<String> sharedLimits = sharedLimits(profile.frameworks());
        for (Report report : profile.frameworks()) {
            page.gap()
                    .text(
                            Style.HEADING.of(frameworks.nameOf(report.framework()) + ":"),
                            Style.STRONG.of(report.classification()),
                            Phrases.confidence(report.confidence()));
            summary(report, page.indented());
            limits(
                    report.limits().stream()
                            .filter(limit -> !sharedLimits.contains(limit))
                            .toList(),
                    page.indented());
        }
        Phrases.section("Limits", sharedLimits, page);

        profile.frameworks().stream()
                .min(Comparator.comparing(Report::confidence))
                .ifPresent(report -> page.gap()
                        .text(Style.FAINT.of("For a framework's whole report: sextant show %s %s"
                                .formatted(person.id(), report.framework()))));
    }

    private static void summary(Report report, Page page) {
        page.text(requireNonNullElse(report.dataGapReason(), ""));
        for (Finding finding : report.findings()) {
            Phrases.finding(finding, page.gap());
            report.evidenceFor(finding.signalTag()).stream()
                    .limit(QUOTES)
                    .forEach(item -> Phrases.quote(Text.clip(item.quote(), QUOTE_COLUMNS), item, page.indented()));
        }
        if (!report.findings().isEmpty()) {
            page.gap();
        }
        Tip.few(TIPS, report, Rules::dos).forEach(tip -> Phrases.doThis(tip.rule(), tip.aside(report), page));
        Tip.few(TIPS, report, Rules::donts).forEach(tip -> Phrases.notThis(tip.rule(), tip.aside(report), page));
    }

    private static void limits(List<String> limits, Page page) {
        if (!limits.isEmpty()) {
            String first = limits.stream().limit(LIMITS).collect(Collectors.joining(" "));
            String more = limits.size() > LIMITS ? " (" + (limits.size() - LIMITS) + " more in the whole report)" : "";
            page.text(Style.FAINT.of("Limits: " + first + more));
        }
    }

    /** What every report says is said once. */
    private static List<String> sharedLimits(List<Report> reports) {
        return reports.size() < 2
                ? List.of()
                : reports.get(0).limits().stream()
                        .filter(limit -> reports.stream()
                                .allMatch(report -> report.limits().contains(limit)))
                        .toList();
    }
}
