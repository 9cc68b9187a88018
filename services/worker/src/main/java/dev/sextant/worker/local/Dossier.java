package dev.sextant.worker.local;

import dev.sextant.core.facts.Fact;
import dev.sextant.worker.tasks.CacheScope;
import dev.sextant.worker.tasks.Meter;
import dev.sextant.worker.tasks.TryAgain;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;

/** What has been worked out about one person's texts, so that no framework and no later analysis does it again. */
final class Dossier {
    private final CacheScope scope;
    private final EmbeddingCache embeddings;
    private final Map<Passage, List<Sentence>> voices = new ConcurrentHashMap<>();
    private final Map<Panel, Map<Passage, JudgedText>> judged = new HashMap<>();
    private final Lock turn = new ReentrantLock();
    private final Set<Meter> waiting = ConcurrentHashMap.newKeySet();

    Dossier(CacheScope scope, EmbeddingCache embeddings) {
        this.scope = scope;
        this.embeddings = embeddings;
    }

    /** As far as that shows without the encoder. */
    boolean isReadable(Fact fact) {
        return voiceOf(Passage.of(fact)).stream().anyMatch(Sentence::isInLatinScript);
    }

    /** The first task to come does the work. The others wait for it, and so its progress is theirs too. */
    List<JudgedText> judge(List<Passage> passages, Panel panel, Meter meter) {
        waiting.add(meter);
        try {
            turn.lockInterruptibly();
            try {
                return judge(passages, panel);
            } finally {
                turn.unlock();
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new TryAgain("The task was interrupted.");
        } finally {
            waiting.remove(meter);
        }
    }

    private List<JudgedText> judge(List<Passage> passages, Panel panel) {
        Map<Passage, JudgedText> known = judged.computeIfAbsent(panel, unused -> new HashMap<>());
        List<Passage> fresh =
                passages.stream().filter(passage -> !known.containsKey(passage)).toList();
        if (!fresh.isEmpty()) {
            List<String> latin = fresh.stream()
                    .flatMap(passage -> voiceOf(passage).stream())
                    .filter(Sentence::isInLatinScript)
                    .map(Sentence::text)
                    .toList();
            Map<String, Panel.Verdict> verdicts = embeddings.map(
                    scope, latin, panel::judge, (done, total) -> waiting.forEach(meter -> meter.reached(done, total)));
            fresh.forEach(passage -> known.put(passage, JudgedText.of(voiceOf(passage), verdicts)));
        }
        return passages.stream().map(known::get).toList();
    }

    private List<Sentence> voiceOf(Passage passage) {
        return voices.computeIfAbsent(passage, unused -> Voice.of(passage.words(), passage.isNote()));
    }
}
