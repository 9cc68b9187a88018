package dev.sextant.system.deployment;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import dev.sextant.core.home.PrivateFiles;
import dev.sextant.system.harness.Checkout;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.yaml.snakeyaml.Yaml;

/** The YAML files in {@code deploy/}. */
final class Manifests {
    private static final Path DEPLOY = Checkout.ROOT.resolve("deploy");

    private Manifests() {}

    static JsonNode compose() {
        return documents("compose.yaml").get(0);
    }

    /** All that the kustomization lists. */
    static List<JsonNode> kubernetes(String kind) {
        return documents("kubernetes/kustomization.yaml")
                .get(0)
                .path("resources")
                .valueStream()
                .flatMap(file -> documents("kubernetes/" + file.asText()).stream())
                .filter(resource -> resource.path("kind").asText().equals(kind))
                .toList();
    }

    /** Jackson alone would not follow anchors and merge keys. */
    private static List<JsonNode> documents(String file) {
        List<JsonNode> documents = new ArrayList<>();
        var mapper = new YAMLMapper();
        new Yaml()
                .loadAll(PrivateFiles.read(DEPLOY.resolve(file)).orElseThrow())
                .forEach(document -> documents.add(mapper.valueToTree(document)));
        return documents;
    }
}
