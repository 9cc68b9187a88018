package dev.sextant.worker.local;

import dev.sextant.core.Words;
import dev.sextant.core.facts.Fact;
import dev.sextant.core.frameworks.Example;
import dev.sextant.core.frameworks.Framework;
import dev.sextant.core.frameworks.SignalTag;
import dev.sextant.packs.profile.Reading;
import dev.sextant.packs.profile.Signal;
import dev.sextant.packs.profile.Tailoring;
import dev.sextant.packs.profile.Texts;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Collects one framework's signals from a person's judged facts. */
final class LocalReading {
    private static final String ENGINE = "local, " + Encoder.VERSION;
    /** One or two words ("Fine.", "No way!") mean too many things to be quoted as evidence. */
    private static final int FEWEST_WORDS = 3;

    private final Framework framework;
    private final List<Classifier.Detector> detectors;
    private final List<Fact> read = new ArrayList<>();
    private final List<Signal> signals = new ArrayList<>();
    private final Map<String, Integer> sentencesByText = new HashMap<>();
    private int otherLanguage;
    private int withoutVoice;

    LocalReading(Framework framework, Classifier classifier) {
        this.framework = framework;
        this.detectors = classifier.detectors();
    }

    void add(Fact fact, JudgedText text) {
        if (text.otherLanguage()) {
            otherLanguage++;
        } else if (!text.isReadable()) {
            withoutVoice++;
        } else {
            read.add(fact);
            sentencesByText.merge(Texts.key(fact), text.sentences().size(), Math::max);
            for (int i = 0; i < detectors.size(); i++) {
                clearest(fact, text, i).ifPresent(signals::add);
            }
        }
    }

    Reading finish() {
        Map<String, Double> baseRates = new HashMap<>();
        Set<String> unreliable = new HashSet<>(framework.unreliableLocally());
        for (Classifier.Detector detector : detectors) {
            baseRates.put(detector.tag(), baseRate(detector));
            if (!detector.reliable()) {
                unreliable.add(detector.tag());
            }
        }
        return new Reading(
                ENGINE, read, signals, baseRates, unreliable, limits(baseRates.keySet(), unreliable), Tailoring.NONE);
    }

    private Optional<Signal> clearest(Fact fact, JudgedText text, int detector) {
        SignalTag tag = framework.tag(detectors.get(detector).tag()).orElseThrow();
        return text.sentences().stream()
                .filter(judged ->
                        judged.verdict().isSignal(detector) && judged.sentence().words() >= FEWEST_WORDS)
                .filter(judged -> tag.readFrom().showsInOneMessage()
                        || fact.isNote()
                        || judged.verdict().readsAsNote())
                .max(Comparator.comparingDouble(judged -> judged.verdict().margin(detector)))
                .map(judged -> new Signal(
                        fact,
                        tag.id(),
                        judged.sentence().quote(),
                        judged.verdict().margin(detector),
                        (fact.isNote() ? "Describes" : "Reads like") + " someone who " + tag.habit() + "."));
    }

    /** Every sentence is another chance of a false signal, so those who write at length get a higher base rate. */
    private double baseRate(Classifier.Detector detector) {
        return sentencesByText.values().stream()
                .sorted()
                .mapToDouble(sentences -> 1 - Math.pow(1 - detector.baseRate(), sentences))
                .average()
                .orElse(detector.baseRate());
    }

    private List<String> limits(Set<String> trained, Set<String> unreliable) {
        List<String> limits = new ArrayList<>();
        if (otherLanguage > 0) {
            limits.add("Set aside " + Words.count(otherLanguage, "fact")
                    + " in a language other than English, which the local engine cannot read. The llm engine can.");
        }
        if (withoutVoice > 0) {
            limits.add("Set aside " + Words.count(withoutVoice, "fact")
                    + " with only code, logs, links, symbols or other people's words.");
        }
        List<String> untrained = framework.namesOf(tag -> !trained.contains(tag.id()));
        if (!untrained.isEmpty()) {
            limits.add("The local engine cannot see %s: there are no examples in %s. The llm engine needs none."
                    .formatted(Words.list(untrained), Example.file(framework.slug())));
        }
        List<String> weak = framework.namesOf(tag -> unreliable.contains(tag.id()));
        if (!weak.isEmpty()) {
            limits.add("The local engine never confirms " + Words.list(weak)
                    + ": it has not been shown to beat chance clearly there.");
        }
        return limits;
    }
}
