package dev.sextant.dispatcher.page.profile;

import dev.sextant.core.frameworks.Catalog;
import dev.sextant.core.facts.Fact;
import dev.sextant.core.reports.Finding;
import dev.sextant.core.frameworks.Framework;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import java.util.Objects;
import dev.sextant.core.reports.Report;

/** One report, with its findings' quotes and whatever pictures it has the data for. */
public record FrameworkCard(
        String name, Report report, List<Row> rows, @Nullable ConflictMap map, @Nullable AudienceGrid grid) {

    /** The bars are shares of the card's highest rate. */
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

    static FrameworkCard of(Report report, Catalog catalog, Map<String, Fact> facts) {
        double highest = report.findings().stream()
                .mapToDouble(finding -> Math.max(finding.rate(), finding.baseRate()))
                .reduce(Double.MIN_NORMAL, Math::max);
        List<Row> rows = report.findings().stream()
                .map(finding -> new Row(
                        finding,
                        report.evidenceFor(finding.signalTag()).stream()
                                .map(evidence -> Quote.of(evidence, facts))
                                .toList(),
                        finding.rate() / highest,
                        finding.baseRate() / highest))
                .toList();
        return new FrameworkCard(
                catalog.find(report.framework()).map(Framework::name).orElse(report.framework()),
                report,
                rows,
                ConflictMap.of(report).orElse(null),
                AudienceGrid.of(report).orElse(null));
    }
}
