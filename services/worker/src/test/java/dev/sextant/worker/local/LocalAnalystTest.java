package dev.sextant.worker.local;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import dev.sextant.core.Refusal;
import dev.sextant.core.facts.Fact;
import dev.sextant.core.frameworks.Catalog;
import dev.sextant.core.frameworks.Example;
import dev.sextant.core.frameworks.Framework;
import dev.sextant.core.home.Home;
import dev.sextant.core.home.Settings;
import dev.sextant.core.reports.Ranking;
import dev.sextant.packs.profile.Reading;
import dev.sextant.packs.profile.Sampling;
import dev.sextant.packs.profile.Signal;
import dev.sextant.worker.tasks.CacheScope;
import dev.sextant.worker.tasks.Meter;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The real encoder and the shipped classifiers. */
class LocalAnalystTest {
    private static final Catalog CATALOG = Catalog.builtIn();
    private static final Framework CONFLICT = CATALOG.require("thomas-kilmann-tki");
    private static final String INSISTS = "I have heard the objections, and we are doing it my way.";

    @TempDir
    static Path home;

    private static LocalAnalyst analyst;

    private final CacheScope scope = new CacheScope("test");

    @BeforeAll
    static void load() {
        analyst = new LocalAnalyst(new Home(home));
    }

    @Test
    void everyTagRanksItsHeldOutTextsAboveTheOthers() {
        List<Example> heldOut = HeldOut.read("held-out");
        List<String> texts = heldOut.stream().map(Example::text).toList();
        for (Framework framework : CATALOG.frameworks()) {
            List<Map<String, Double>> scores = analyst.score(framework, texts, scope, new Meter());
            for (String tag : framework.tagIds()) {
                Map<Boolean, List<Double>> byLabel = IntStream.range(0, texts.size())
                        .boxed()
                        .collect(Collectors.partitioningBy(
                                i -> heldOut.get(i).tags().contains(tag),
                                Collectors.mapping(i -> scores.get(i).getOrDefault(tag, 0.0), Collectors.toList())));
                assertThat(new Ranking(byLabel.get(true), byLabel.get(false)).auc())
                        .as(tag)
                        .isGreaterThan(0.85);
            }
        }
    }

    @Test
    void otherLanguagesAreNotScoredAsEnglish() {
        List<String> texts =
                HeldOut.read("not-english").stream().map(Example::text).toList();

        assertThat(analyst.score(CONFLICT, texts, scope, new Meter()))
                .filteredOn(scores -> !scores.isEmpty())
                .hasSizeLessThanOrEqualTo(texts.size() / 20);
    }

    @Test
    void aReadingQuotesTheSentenceAndSaysWhatItSetAside() {
        Reading reading = read(
                Fact.of("2026-01-05", "slack", "The agenda is in the usual folder. " + INSISTS),
                Fact.of("2026-01-06", "slack", "> " + INSISTS),
                Fact.of("2026-01-06", "calendar", INSISTS).with(Fact.MEETING_ROLE, Fact.ATTENDEE),
                Fact.of("2026-01-07", "slack", "Wir machen das so, wie ich es sage, und damit basta."),
                Fact.of("2026-01-08", "slack", "この件は私の案で進めます。"));

        assertThat(reading.signals())
                .extracting(Signal::tag, Signal::quote)
                .containsExactly(tuple("TKI:competing", INSISTS));
        assertThat(reading.read()).hasSize(1);
        assertThat(String.join(" ", reading.limits()))
                .contains("2 facts in a language other", "llm engine", "2 facts with only code");
    }

    @Test
    void aNoteInTheThirdPersonClassifiesToo() {
        Reading reading =
                read(Fact.of("2026-01", Fact.NOTE_SOURCE, "Overruled the whole team and insisted on her own plan."));

        assertThat(reading.signals()).extracting(Signal::tag).containsExactly("TKI:competing");
    }

    @Test
    void everyFrameworkReadsTheSameSampleAndEveryTextIsStillScored() {
        var sampler = new LocalAnalyst(new Home(home), () -> 10);
        List<String> texts = IntStream.range(0, 40)
                .mapToObj(i -> "I will review ticket " + i + " today.")
                .toList();
        List<Fact> facts =
                texts.stream().map(text -> Fact.of("2026-01-05", "slack", text)).toList();
        Reading first = sampler.read(CONFLICT, facts, scope, new Meter());

        assertThat(first.sampling()).isEqualTo(new Sampling(10, 40));
        assertThat(first.read()).hasSize(10);
        assertThat(CATALOG.frameworks())
                .allSatisfy(framework -> assertThat(sampler.read(framework, facts, scope, new Meter())
                                .read())
                        .isEqualTo(first.read()));
        assertThat(sampler.score(CONFLICT, texts, scope, new Meter()))
                .hasSize(40)
                .noneMatch(Map::isEmpty);
    }

    @Test
    void aNegativeSampleIsRefusedByName() {
        assertThatThrownBy(() -> LocalConfig.check(
                        Settings.load(Map.of("SEXTANT_HOME", home.toString(), "SEXTANT_LOCAL_SAMPLE", "-1"))))
                .isInstanceOf(Refusal.class)
                .hasMessageContaining("SEXTANT_LOCAL_SAMPLE");
    }

    private Reading read(Fact... facts) {
        return analyst.read(CONFLICT, List.of(facts), scope, new Meter());
    }
}
