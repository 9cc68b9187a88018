package dev.sextant.packs.reply;

import dev.sextant.core.frameworks.SignalTag;
import dev.sextant.core.frameworks.Situation;
import dev.sextant.core.frameworks.ToneTable;
import dev.sextant.core.replies.Guideline;
import dev.sextant.core.replies.ReplyResult;
import dev.sextant.core.reports.Finding;
import dev.sextant.core.reports.Report;
import dev.sextant.packs.reply.ReplyTasks.Sighting;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;

/** Those of one person's rules that the tone of a draft can follow or go against, best founded first. */
record ToneRules(List<Link> links) {
    private static final int MOST_RULES = 2;

    /** Twice the odds that make a signal in a profile. One sentence is tried on every tag, and no rate evens out slips. */
    private static final double CLEAR_TONE = 2.0 / 3;

    record Link(Guideline rule, List<String> tones) {}

    static ToneRules of(ToneTable table, List<Report> reports, Situation situation) {
        List<Finding> findings = reports.stream()
                .flatMap(report -> report.findings().stream())
                .sorted(Finding.STRONGEST_FIRST)
                .toList();
        List<Link> links = new ArrayList<>();
        for (Finding finding : findings) {
            for (ToneTable.Row row : table.rows(finding.signalTag(), situation)) {
                links.add(link(finding, row, false));
                links.add(link(finding, row, true));
            }
        }
        // A sharp draft starts a conflict, whatever the situation was before it.
        for (Finding finding : findings) {
            table.rows(finding.signalTag(), Situation.CONFLICT).forEach(row -> links.add(link(finding, row, true)));
        }
        return new ToneRules(links.stream()
                .filter(link -> !link.tones().isEmpty())
                .distinct()
                .toList());
    }

    /** One for each sentence that has a tone; those that go against a rule come first. */
    List<ReplyResult.Remark> remarksOn(List<Sighting> sightings) {
        return sightings.stream()
                .filter(sighting -> sighting.tone().score() >= CLEAR_TONE)
                .sorted(Comparator.comparingDouble(sighting -> -sighting.tone().score()))
                .collect(Collectors.groupingBy(
                        Sighting::quote, LinkedHashMap::new, Collectors.mapping(Sighting::tone, Collectors.toList())))
                .entrySet()
                .stream()
                .map(sentence -> remark(sentence.getKey(), sentence.getValue()))
                .sorted(Comparator.comparing(remark -> remark.goesAgainst().isEmpty()))
                .toList();
    }

    private ReplyResult.Remark remark(String quote, List<ReplyResult.Tone> tones) {
        return new ReplyResult.Remark(quote, tones, touchedBy(tones, true), touchedBy(tones, false));
    }

    private List<Guideline> touchedBy(List<ReplyResult.Tone> tones, boolean avoid) {
        return links.stream()
                .filter(link -> link.rule().avoid() == avoid)
                .filter(link -> tones.stream().anyMatch(tone -> link.tones().contains(tone.signalTag())))
                .map(Link::rule)
                .distinct()
                .limit(MOST_RULES)
                .toList();
    }

    // The definition's wording, and not a model's in the report: it is what the table was written for.
    private static Link link(Finding finding, ToneTable.Row row, boolean avoid) {
        SignalTag.Tip tip = row.habit().tip(row.situation());
        var rule = new Guideline(
                avoid ? tip.toAvoid() : tip.toDo(), avoid, finding.signalTag(), finding.name(), finding.confidence());
        return new Link(rule, avoid ? row.risking() : row.following());
    }
}
