package dev.sextant.dispatcher.catalog;

import dev.sextant.core.model.Destination;
import dev.sextant.core.model.Provider;
import io.smallrye.config.ConfigMapping;
import java.util.Optional;

/** The part of the workers' model settings that users are told. */
@ConfigMapping(prefix = "sextant.llm")
public interface DestinationConfig {
    /** The protocol: openai, ollama, anthropic or gemini. */
    Optional<String> provider();

    /** The model's name at the provider. */
    Optional<String> model();

    /** The base address. By default, the provider's usual one. */
    Optional<String> url();

    default Optional<Destination> destination() {
        return provider().map(key -> Destination.of(Provider.of(key), model().orElseThrow(), url()));
    }
}
