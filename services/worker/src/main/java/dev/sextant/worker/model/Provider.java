package dev.sextant.worker.model;

import dev.langchain4j.model.anthropic.AnthropicChatModel;
import dev.langchain4j.model.chat.ChatModel;
import dev.langchain4j.model.googleai.GoogleAiGeminiChatModel;
import dev.langchain4j.model.ollama.OllamaChatModel;
import dev.langchain4j.model.openai.OpenAiChatModel;
import dev.sextant.core.Refusal;
import dev.sextant.core.Words;
import java.time.Duration;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;

/** The protocols. LangChain4j's own retries are off in each: they ignore Retry-After and log the provider's words. */
enum Provider {
    OPENAI("https://api.openai.com/v1"),
    OLLAMA("http://localhost:11434"),
    ANTHROPIC("https://api.anthropic.com/v1"),
    GEMINI("https://generativelanguage.googleapis.com/v1beta");

    /** Anthropic demands a limit, and without one Ollama lets a model that repeats itself go on until the timeout. */
    private static final int OUTPUT_TOKENS = 16_000;

    private final String usualUrl;

    Provider(String usualUrl) {
        this.usualUrl = usualUrl;
    }

    static Provider of(String key) {
        return Stream.of(values())
                .filter(provider -> provider.key().equalsIgnoreCase(key))
                .findFirst()
                .orElseThrow(() -> new Refusal("Unknown SEXTANT_LLM_PROVIDER \"%s\". The providers are %s."
                        .formatted(
                                Words.oneLine(key),
                                Words.list(
                                        Stream.of(values()).map(Provider::key).toList()))));
    }

    String key() {
        return name().toLowerCase(Locale.ROOT);
    }

    boolean needsKey(boolean ownServer) {
        return this != OLLAMA && !(this == OPENAI && ownServer);
    }

    ChatModel connect(ModelConfig config) {
        var transport = new Transport(Duration.ofSeconds(config.timeoutSeconds()));
        String url = config.url().orElse(usualUrl).replaceFirst("/+$", "");
        return switch (this) {
            case OPENAI -> openAi(config, url, transport);
            case OLLAMA -> ollama(config, url, transport);
            case ANTHROPIC -> anthropic(config, url, transport);
            case GEMINI -> gemini(config, url, transport);
        };
    }

    private static ChatModel openAi(ModelConfig config, String url, Transport transport) {
        return OpenAiChatModel.builder()
                .httpClientBuilder(transport)
                .baseUrl(url)
                .apiKey(config.key().orElse(null))
                .modelName(config.model().orElseThrow())
                .temperature(config.temperature().orElse(null))
                .maxCompletionTokens(config.outputTokens().orElse(null))
                .strictJsonSchema(true)
                .maxRetries(0)
                .build();
    }

    private static ChatModel ollama(ModelConfig config, String url, Transport transport) {
        return OllamaChatModel.builder()
                .httpClientBuilder(transport)
                .baseUrl(url)
                .customHeaders(config.key()
                        .map(key -> Map.of("Authorization", "Bearer " + key))
                        .orElse(Map.of()))
                .modelName(config.model().orElseThrow())
                .temperature(config.temperature().orElse(null))
                .numPredict(config.outputTokens().orElse(OUTPUT_TOKENS))
                .numCtx(config.contextTokens())
                // Otherwise a prompt that is too long is shortened without a word.
                .truncate(false)
                .maxRetries(0)
                .build();
    }

    private static ChatModel anthropic(ModelConfig config, String url, Transport transport) {
        return AnthropicChatModel.builder()
                .httpClientBuilder(transport)
                .baseUrl(url)
                .apiKey(config.key().orElseThrow())
                .modelName(config.model().orElseThrow())
                .temperature(config.temperature().orElse(null))
                .maxTokens(config.outputTokens().orElse(OUTPUT_TOKENS))
                .maxRetries(0)
                .build();
    }

    private static ChatModel gemini(ModelConfig config, String url, Transport transport) {
        return GoogleAiGeminiChatModel.builder()
                .httpClientBuilder(transport)
                .baseUrl(url)
                .apiKey(config.key().orElseThrow())
                .modelName(config.model().orElseThrow())
                .temperature(config.temperature().orElse(null))
                .maxOutputTokens(config.outputTokens().orElse(null))
                .maxRetries(0)
                .build();
    }
}
