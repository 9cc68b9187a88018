package dev.sextant.dispatcher.page.profile;

import dev.sextant.core.facts.Fact;
import dev.sextant.core.frameworks.Catalog;
import dev.sextant.core.frameworks.Framework;
import dev.sextant.core.reports.Confidence;
import dev.sextant.core.reports.Finding;
import dev.sextant.core.reports.Profile;
import dev.sextant.core.reports.Report;
import dev.sextant.dispatcher.page.frame.Formats;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** One report, with its findings' quotes and whatever pictures it has the data for. */
public record FrameworkCard(
        String name,
        Report report,
        List<Row> rows,
        @Nullable ConflictMap map,
        @Nullable AudienceGrid grid) {

    /** The bars are shares of the highest rate in the profile. */
    public record Row(Finding finding, List<Quote> quotes, double bar, double baseBar) {
        public boolean hasRates() {
            return finding.rate() > 0;
        }

        public List<String> factIds() {
            return quotes.stream()
                    .map(quote -> quote.evidence().factId())
                    .filter(Objects::nonNull)
                    .toList();
        }
    }

    /** In registry order, with the Data Gaps last. */
    static List<FrameworkCard> all(Profile profile, Catalog catalog, Map<String, Fact> facts) {
        double highest = profile.frameworks().stream()
                .flatMap(report -> report.findings().stream())
                .mapToDouble(finding -> Math.max(finding.rate(), finding.baseRate()))
                .reduce(Double.MIN_NORMAL, Math::max);
        return profile.frameworks().stream()
                .sorted(Comparator.comparing(report -> report.confidence() == Confidence.DATA_GAP))
                .map(report -> new FrameworkCard(
                        catalog.find(report.framework()).map(Framework::name).orElse(report.framework()),
                        report,
                        rows(report, facts, highest),
                        ConflictMap.of(report).orElse(null),
                        AudienceGrid.of(report).orElse(null)))
                .toList();
    }

    /** What the report's detail says beyond the sentences that stand under its findings anyway. */
    public String remark() {
        String detail = report.classificationDetail();
        for (Finding finding : report.findings()) {
            detail = detail.replace(Formats.sentence(finding.phrase()) + ".", "");
        }
        return detail.strip();
    }

    private static List<Row> rows(Report report, Map<String, Fact> facts, double highest) {
        return report.findings().stream()
                .map(finding -> new Row(
                        finding,
                        Quote.all(report.evidenceFor(finding.signalTag()), facts),
                        finding.rate() / highest,
                        finding.baseRate() / highest))
                .toList();
    }
}
