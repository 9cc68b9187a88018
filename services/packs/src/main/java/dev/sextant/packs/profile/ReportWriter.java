package dev.sextant.packs.profile;

import dev.sextant.core.facts.Fact;
import dev.sextant.core.frameworks.Framework;
import dev.sextant.core.frameworks.SignalTag;
import dev.sextant.core.reports.AudienceResult;
import dev.sextant.core.reports.Finding;
import dev.sextant.core.reports.Report;
import dev.sextant.core.reports.Spread;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Turns an engine's reading into a report. Confidence is decided here, in code, for every engine alike. */
public final class ReportWriter {
    /** A user's own mark is no classifier's slip, so it is held against a far lower rate. */
    private static final double BASE_RATE_OF_MARKS = 0.001;

    private static final String BEFORE_VERSION = ", definition ";

    private final Framework framework;
    private final ReportTask task;
    private final List<Fact> facts;
    private final Reading reading;
    private final DismissedTexts dismissed;

    private record Supported(Finding finding, Observation observation) {
        Supported spreadOver(List<Spread.Share> audiences) {
            List<String> dates = observation.signals().stream()
                    .map(signal -> signal.fact().date())
                    .toList();
            return new Supported(finding.with(Spread.of(dates, audiences)), observation);
        }
    }

    public ReportWriter(Framework framework, ReportTask task, List<Fact> facts, Reading reading) {
        this.framework = framework;
        this.task = task;
        this.facts = facts;
        this.reading = reading;
        this.dismissed = new DismissedTexts(task.dismissed(), facts);
    }

    public Report write(Instant now) {
        List<Signal> marks = standing(marks());
        List<Signal> signals = standing(
                Stream.concat(marks.stream(), reading.signals().stream()).toList());
        var basis = new Basis(reading, marks);
        var audiences = new Audiences(framework.perAudience() ? basis.evenlyRead() : List.of());
        var overTime = new OverTime(facts, signals, basis);

        List<Supported> supported = new ArrayList<>();
        List<AudienceResult> byAudience = new ArrayList<>();
        for (SignalTag tag : swingsLast()) {
            List<Observation> observations = new ArrayList<>();
            List<Signal> counted = counted(signals, tag);
            List<Signal> comparable = basis.amongEvenlyRead(counted);
            Double baseRate = reading.baseRates().get(tag.id());
            if (baseRate != null) {
                Observation seen = basis.inWhatWasRead(
                        tag, counted, baseRate, !reading.unreliable().contains(tag.id()));
                observations.add(seen);
                audiences.standingOut(seen.with(comparable)).ifPresent(audience -> {
                    observations.add(audience.observation());
                    byAudience.add(audience.result());
                });
            }
            observations.add(basis.inEverything(tag, counted(marks, tag), BASE_RATE_OF_MARKS));
            observations.addAll(overTime.observe(tag, dismissed::spares, id -> isFound(supported, id)));
            strongest(observations)
                    .map(one -> one.spreadOver(audiences.shares(comparable)))
                    .ifPresent(supported::add);
        }
        supported.sort(Comparator.comparing(Supported::finding, Finding.STRONGEST_FIRST));

        List<Finding> findings = supported.stream().map(Supported::finding).toList();
        byAudience.removeIf(result -> !isFound(supported, result.signalTag()));
        return new ReportWording(
                        framework, findings, byAudience, reading.tailoring().restingOn(signals))
                .report(
                        now,
                        facts.size(),
                        supported.stream()
                                .flatMap(one -> one.observation().evidence().stream())
                                .toList(),
                        Stream.of(reading.sampling().limits(), reading.limits(), overTime.limits(framework))
                                .flatMap(List::stream)
                                .toList(),
                        reading.engine() + BEFORE_VERSION + framework.version());
    }

    /** The engine of the {@link Reading} that a report was written from. */
    static String readerOf(Report report) {
        return report.engine().split(BEFORE_VERSION, -1)[0];
    }

    /** A swing is between two findings, so those are judged before it. */
    private List<SignalTag> swingsLast() {
        return framework.tags().stream()
                .sorted(Comparator.comparing(
                        tag -> tag.readFrom().swingsBetween().size()))
                .toList();
    }

    private static boolean isFound(List<Supported> supported, String tag) {
        return supported.stream().anyMatch(one -> one.finding().signalTag().equals(tag));
    }

    /** The first line of evidence, in the order given, among those that reach the highest confidence. */
    private Optional<Supported> strongest(List<Observation> observations) {
        return observations.stream()
                .flatMap(observation -> observation
                        .tally()
                        .finding(observation.tag(), framework.tier(), task.tagsTried())
                        .map(finding -> new Supported(finding, observation))
                        .stream())
                .min(Comparator.comparing(one -> one.finding().confidence()));
    }

    private List<Signal> marks() {
        List<Signal> marks = new ArrayList<>();
        for (Fact fact : facts) {
            for (String mark : fact.tags()) {
                framework.tags().stream()
                        .filter(tag -> tag.id().equalsIgnoreCase(mark.strip()))
                        .forEach(tag ->
                                marks.add(Signal.whole(fact, tag.id(), Double.MAX_VALUE, "You tagged this fact.")));
            }
        }
        return marks;
    }

    private static List<Signal> counted(List<Signal> signals, SignalTag tag) {
        return Texts.onePerText(
                signals.stream().filter(signal -> signal.tag().equals(tag.id())).toList());
    }

    private List<Signal> standing(List<Signal> signals) {
        return signals.stream().filter(dismissed::spares).toList();
    }
}
