package dev.sextant.system.compatibility;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.sextant.core.Json;
import dev.sextant.core.home.PrivateFiles;
import dev.sextant.system.harness.Checkout;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;

/** A file that the tests keep, and that {@code .ci/renew} rewrites. */
public record Kept(String name, Path file) {
    static Kept resource(String name, String file) {
        return new Kept(
                name,
                Checkout.ROOT
                        .resolve("services/system-tests/src/test/resources/compatibility")
                        .resolve(file));
    }

    public boolean isBeingRenewed() {
        return List.of(System.getProperty("sextant.renew", "").split("[ ,]")).contains(name);
    }

    public String text(Supplier<String> current) {
        if (isBeingRenewed()) {
            PrivateFiles.write(file, current.get());
        }
        return PrivateFiles.read(file).orElseThrow(() -> new AssertionError(file + " is missing. " + advice()));
    }

    public String advice() {
        return "If this is meant, run: .ci/renew " + name;
    }

    JsonNode json(Supplier<JsonNode> current) {
        return Json.read(text(() -> current.get().toPrettyString() + "\n"), JsonNode.class);
    }

    void requireNoBreakIn(JsonNode current) {
        assertThat(Breaks.between(json(() -> current), current))
                .as("Removed or changed since %s. %s", file.getFileName(), advice())
                .isEmpty();
    }
}
