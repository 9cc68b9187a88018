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
    private final CompletableFuture<Encoder> encoder;
    private final CompletableFuture<Classifiers> classifiers;

    /** Loads in the background, beside the rest of start-up. */
    public LocalAnalyst(Home home) {
        Executor ownThread = task -> new Thread(task, "sextant-encoder").start();
        encoder = CompletableFuture.supplyAsync(() -> new Encoder(home.cache().resolve("native")), ownThread);
        embeddings = new EmbeddingCache(
                home.cache().resolve("embeddings"), text -> encoder.join().embed(text));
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
        List<JudgedText> judged = JudgedText.all(
                facts.stream()
                        .map(fact -> Voice.of(fact.wordsToJudge(), fact.isNote()))
                        .toList(),
                lens,
                embeddings,
                scope);
        var reading = new LocalReading(framework, lens.classifier());
        for (int i = 0; i < facts.size(); i++) {
            reading.add(facts.get(i), judged.get(i));
        }
        return reading.finish();
    }

    @Override
    public List<Map<String, Double>> score(Framework framework, List<String> texts, CacheScope scope, Meter meter) {
        Lens lens = lensOf(framework);
        return JudgedText.all(texts.stream().map(text -> Voice.of(text, false)).toList(), lens, embeddings, scope)
                .stream()
                .map(text -> text.isReadable() ? scores(framework, lens.classifier(), text) : Map.<String, Double>of())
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
        embeddings.erase(CacheScope.ofPerson(erasure.subject()));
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

    private static Map<String, Double> scores(Framework framework, Classifier classifier, JudgedText text) {
        Map<String, Double> scores = new LinkedHashMap<>();
        framework.tagIds().forEach(tag -> scores.put(tag, 0.0));
        for (int i = 0; i < classifier.detectors().size(); i++) {
            scores.put(classifier.detectors().get(i).tag(), Math.round(text.score(i) * 1e6) / 1e6);
        }
        return scores;
    }
}
