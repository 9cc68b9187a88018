package dev.sextant.worker.local;

import dev.sextant.core.Refusal;
import dev.sextant.core.bus.Erasure;
import dev.sextant.core.facts.Fact;
import dev.sextant.core.frameworks.Framework;
import dev.sextant.core.home.Home;
import dev.sextant.packs.Engine;
import dev.sextant.packs.profile.Reading;
import dev.sextant.worker.analysis.Analyst;
import dev.sextant.worker.tasks.CacheScope;
import dev.sextant.worker.tasks.Meter;
import io.quarkus.scheduler.Scheduled;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.Executor;
import org.eclipse.microprofile.health.HealthCheck;
import org.eclipse.microprofile.health.HealthCheckResponse;
import org.eclipse.microprofile.health.Readiness;

/** The local engine: a sentence encoder and trained classifiers, in this process. Nothing leaves the machine. */
@Singleton
@Readiness
public class LocalAnalyst implements Analyst, HealthCheck {
    private final EmbeddingCache embeddings;
    private final Dossiers dossiers;
    private final CompletableFuture<Encoder> encoder;
    private final CompletableFuture<Classifiers> classifiers;

    public LocalAnalyst(Home home) {
        this(home, () -> LocalConfig.USUAL_SAMPLE);
    }

    /** Loads in the background, beside the rest of start-up. */
    @Inject
    public LocalAnalyst(Home home, LocalConfig config) {
        Executor ownThread = task -> new Thread(task, "sextant-encoder").start();
        encoder = CompletableFuture.supplyAsync(() -> new Encoder(home.cache().resolve("native")), ownThread);
        embeddings = new EmbeddingCache(
                home.cache().resolve("embeddings"), text -> encoder.join().embed(text));
        dossiers = new Dossiers(embeddings, config.sample());
        classifiers = CompletableFuture.supplyAsync(
                () -> new Classifiers(embeddings, home.cache().resolve("classifiers")), ownThread);
    }

    @Override
    public Engine engine() {
        return Engine.LOCAL;
    }

    @Override
    public Reading read(Framework framework, List<Fact> facts, CacheScope scope, Meter meter) {
        Lens lens = lensOf(framework);
        Selection selection = dossiers.select(scope, facts);
        List<JudgedText> judged = dossiers.of(scope)
                .judge(selection.facts().stream().map(Passage::of).toList(), lens.panel(), meter);
        var reading = new LocalReading(framework, lens);
        for (int i = 0; i < judged.size(); i++) {
            reading.add(selection.facts().get(i), judged.get(i));
        }
        return reading.finish(selection.sampling());
    }

    @Override
    public List<Map<String, Double>> score(Framework framework, List<String> texts, CacheScope scope, Meter meter) {
        Lens lens = lensOf(framework);
        List<Passage> passages =
                texts.stream().map(text -> new Passage(text, false)).toList();
        return dossiers.of(scope).judge(passages, lens.panel(), meter).stream()
                .map(text -> text.isReadable() ? scores(framework, lens, text) : Map.<String, Double>of())
                .toList();
    }

    /** An encoder that cannot load here counts as ready too: its tasks say why, and the other engines still work. */
    @Override
    public HealthCheckResponse call() {
        return HealthCheckResponse.named("Local engine loaded")
                .status(encoder.isDone() && classifiers.isDone())
                .build();
    }

    void erase(@Observes Erasure erasure) {
        dossiers.erase(CacheScope.ofPerson(erasure.subject()));
    }

    @Scheduled(every = "1m")
    void sweep() {
        embeddings.sweep(Instant.now());
    }

    private Lens lensOf(Framework framework) {
        try {
            encoder.join();
        } catch (CompletionException e) {
            throw new Refusal(
                    "The local engine cannot run on this machine (" + e.getCause() + "). The llm engine can.", e);
        }
        return classifiers.join().of(framework);
    }

    private static Map<String, Double> scores(Framework framework, Lens lens, JudgedText text) {
        Map<String, Double> scores = new LinkedHashMap<>();
        framework.tagIds().forEach(tag -> scores.put(tag, 0.0));
        for (Classifier.Detector detector : lens.classifier().detectors()) {
            scores.put(detector.tag(), Math.round(text.score(lens.panel().seatOf(detector)) * 1e6) / 1e6);
        }
        return scores;
    }
}
