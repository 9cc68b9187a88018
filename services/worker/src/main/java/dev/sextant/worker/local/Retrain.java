package dev.sextant.worker.local;

import dev.sextant.core.Json;
import dev.sextant.core.Words;
import dev.sextant.core.definitions.PackFolder;
import dev.sextant.core.frameworks.Catalog;
import dev.sextant.core.frameworks.Example;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/**
 * Trains the built-in classifiers from their examples and writes them into the checkout. Arguments: the checkout, and
 * optionally a JSON Lines file of real ordinary messages ({@code text} in each line) to set the thresholds by.
 */
public final class Retrain {
    private Retrain() {}

    public static void main(String... args) throws IOException {
        Path checkout = Path.of(args[0]);
        List<String> ordinaryMessages = args.length < 2 || args[1].isEmpty()
                ? List.of()
                : Files.readAllLines(Path.of(args[1])).stream()
                        .map(line -> Json.read(line, Example.class).text())
                        .distinct()
                        .toList();
        PackFolder folder = PackFolder.at(checkout.resolve("packs/profile"));
        Catalog catalog = Catalog.of(List.of(folder));
        Path cache = checkout.resolve("target/training");
        var training = new Training(new Curriculum(folder), new EmbeddingCache(cache, new Encoder(cache)::embed));

        Map<String, Classifier> classifiers = new LinkedHashMap<>(training.together(catalog, ordinaryMessages));
        classifiers.put(Curriculum.TEXT_KINDS, training.textKinds(catalog));
        classifiers.forEach((name, classifier) -> {
            classifier.write(Curriculum.classifierFile(folder, name));
            for (Classifier.Detector detector : classifier.detectors()) {
                System.out.printf(
                        Locale.ROOT,
                        "%-28s threshold %5.2f, reached by %s of ordinary sentences%s%n",
                        detector.tag(),
                        detector.threshold(),
                        Words.percent(detector.baseRate()),
                        detector.reliable() ? "" : "; unreliable");
            }
        });
    }
}
