package dev.sextant.packs.profile;

import dev.sextant.core.facts.Fact;
import dev.sextant.core.frameworks.Catalog;
import dev.sextant.core.frameworks.Framework;
import dev.sextant.core.reports.Confidence;
import dev.sextant.core.reports.Dismissal;
import dev.sextant.core.reports.Finding;
import dev.sextant.core.reports.Report;
import dev.sextant.packs.Engine;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A person's facts and what an engine saw in them, built up by a test and then written into a report. */
public final class Messages {
    static final Catalog CATALOG = Catalog.builtIn();
    static final Instant NOW = Instant.parse("2025-06-01T12:00:00Z");
    static final String COMPETING = "TKI:competing";

    final List<Fact> facts = new ArrayList<>();
    final List<Signal> signals = new ArrayList<>();
    final List<Dismissal> dismissed = new ArrayList<>();
    final Set<String> unreliable = new HashSet<>();
    double baseRate = 0.01;
    int tagsTried = CATALOG.tagCount();
    Tailoring tailoring = Tailoring.NONE;
    /** Above one, the engine reads the notes, and the first of every so many facts. */
    int readsOneIn = 1;

    static Fact fact(int day, String text) {
        return Fact.of(LocalDate.of(2025, 1, 1).plusDays(day).toString(), "slack", text);
    }

    /** The engine sees these tags in it. */
    Messages add(Fact fact, String... tags) {
        facts.add(fact);
        Stream.of(tags).forEach(tag -> signals.add(new Signal(fact, tag, fact.content(), 1, "Reads so.")));
        return this;
    }

    /** So many different texts, each on a day of its own. */
    public Messages add(int count, String... tags) {
        return add(count, fact -> fact, tags);
    }

    Messages add(int count, UnaryOperator<Fact> change, String... tags) {
        for (int i = 0; i < count; i++) {
            add(change.apply(fact(facts.size(), "Message " + facts.size() + ".")), tags);
        }
        return this;
    }

    /** The report of the framework that has this tag. */
    public Report reportOn(String tag) {
        return report(CATALOG.frameworks().stream()
                .filter(framework -> framework.tag(tag).isPresent())
                .findFirst()
                .orElseThrow());
    }

    Confidence confidenceIn(String tag) {
        return reportOn(tag).finding(tag).map(Finding::confidence).orElse(Confidence.DATA_GAP);
    }

    Report report(Framework framework) {
        Map<String, Double> baseRates =
                framework.tagIds().stream().collect(Collectors.toMap(tag -> tag, tag -> baseRate));
        List<Fact> read = IntStream.range(0, facts.size())
                .filter(i -> i % readsOneIn == 0 || facts.get(i).isNote())
                .mapToObj(facts::get)
                .toList();
        var reading = new Reading(
                "test engine",
                read,
                signals.stream().filter(signal -> read.contains(signal.fact())).toList(),
                baseRates,
                unreliable,
                List.of("A limit."),
                tailoring,
                new Sampling(countMessages(read), countMessages(facts)));
        var task = new ReportTask(framework.slug(), Engine.LOCAL, tagsTried, dismissed);
        return new ReportWriter(framework, task, facts, reading).write(NOW);
    }

    private static int countMessages(List<Fact> among) {
        return Texts.countDistinct(among.stream().filter(fact -> !fact.isNote()).toList());
    }
}
