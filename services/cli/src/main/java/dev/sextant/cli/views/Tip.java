package dev.sextant.cli.views;

import dev.sextant.core.frameworks.Situation;
import dev.sextant.core.reports.Finding;
import dev.sextant.core.reports.Report;
import dev.sextant.core.reports.Rule;
import dev.sextant.core.reports.Rules;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A rule, with the situation that it is for. */
record Tip(Situation situation, Rule rule) {
    /** A few of a report's rules: the strongest findings' first, and no finding or situation twice if others exist. */
    static List<Tip> few(int most, Report report, Function<Rules, List<Rule>> kind) {
        List<String> strongestFirst =
                report.findings().stream().map(Finding::signalTag).toList();
        List<Tip> left = Stream.of(Situation.values())
                .flatMap(situation ->
                        kind.apply(report.rulesFor(situation)).stream().map(rule -> new Tip(situation, rule)))
                .collect(Collectors.toCollection(ArrayList::new));
        List<Tip> chosen = new ArrayList<>();
        while (chosen.size() < most && !left.isEmpty()) {
            Tip next = Collections.min(
                    left,
                    Comparator.comparingLong((Tip tip) ->
                                    chosen.stream().filter(tip::overlaps).count())
                            .thenComparingInt(
                                    tip -> strongestFirst.indexOf(tip.rule().signalTag())));
            chosen.add(next);
            left.removeIf(tip -> tip.rule().text().equals(next.rule().text()));
        }
        return chosen;
    }

    String aside(Report report) {
        return Phrases.qualified(situation.heading().toLowerCase(Locale.ROOT), rule, report);
    }

    private boolean overlaps(Tip other) {
        return situation == other.situation || rule.signalTag().equals(other.rule.signalTag());
    }
}
