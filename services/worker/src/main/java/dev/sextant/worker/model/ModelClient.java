package dev.sextant.worker.model;

import static java.util.Objects.requireNonNullElse;

import dev.langchain4j.exception.ContentFilteredException;
import dev.langchain4j.model.chat.ChatModel;
import dev.langchain4j.model.chat.response.ChatResponse;
import dev.langchain4j.model.output.FinishReason;
import dev.langchain4j.model.output.TokenUsage;
import dev.sextant.core.Refusal;
import dev.sextant.core.model.Provider;
import dev.sextant.worker.tasks.Meter;
import dev.sextant.worker.tasks.TryAgain;
import jakarta.inject.Singleton;
import java.util.Optional;
import java.util.concurrent.Semaphore;

/** Asks the configured model for JSON of a given shape. No exception from here holds a text, an answer or the key. */
@Singleton
public class ModelClient {
    private final Optional<Connection> connection;
    private final Retries retries;
    /** Fair, so that a small task is not starved by a large one. */
    private final Semaphore openCalls;

    private record Connection(String name, ChatModel model) {}

    public ModelClient(ModelConfig config) {
        this.connection = config.provider()
                .map(Provider::of)
                .map(provider -> new Connection(
                        provider.key() + " " + config.model().orElseThrow(), ChatModels.connect(provider, config)));
        this.retries = new Retries(config.retries());
        this.openCalls = new Semaphore(config.concurrency(), true);
    }

    /** The provider and the model. */
    public String name() {
        return connection().name();
    }

    /**
     * Waits for its turn, and then for the answer.
     *
     * @throws Refusal if the settings or the account must change first
     * @throws TryAgain if the provider stayed busy, slow or out of reach
     */
    public <T> Answer<T> ask(Question<T> question, Meter meter) {
        ChatModel model = connection().model();
        try {
            openCalls.acquire();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw interrupted();
        }
        // The turn is kept between retries, so that a provider that asks for a pause gets no new calls instead.
        try {
            return retries.run(() -> askOnce(model, question, meter));
        } finally {
            openCalls.release();
        }
    }

    static TryAgain interrupted() {
        return new TryAgain("The call to the model was interrupted.");
    }

    private Connection connection() {
        return connection.orElseThrow(
                () -> new Refusal("This worker has no model: set SEXTANT_LLM_PROVIDER and SEXTANT_LLM_MODEL for it."));
    }

    private static <T> Answer<T> askOnce(ChatModel model, Question<T> question, Meter meter) {
        ChatResponse response;
        try {
            response = model.chat(question.request());
        } catch (ContentFilteredException declined) {
            return new Answer.Missing<>(Flaw.DECLINED);
        } catch (Setback.Rejected rejected) {
            return new Answer.Missing<>(rejected.flaw());
        } catch (Setback | Refusal | TryAgain safeToShow) {
            throw safeToShow;
        } catch (RuntimeException mayQuoteTheBody) {
            throw new Setback.Unavailable(
                    "The provider's response could not be read (%s). Check SEXTANT_LLM_PROVIDER and SEXTANT_LLM_URL."
                            .formatted(mayQuoteTheBody.getClass().getSimpleName()));
        }
        Optional.ofNullable(response.tokenUsage()).ifPresent(usage -> count(usage, meter));
        return answerIn(response, question.answerType());
    }

    private static void count(TokenUsage usage, Meter meter) {
        int input = requireNonNullElse(usage.inputTokenCount(), 0);
        int output = requireNonNullElse(usage.outputTokenCount(), 0);
        // Gemini bills thinking as output, but counts it only in the total.
        meter.spent(input, Math.max(output, requireNonNullElse(usage.totalTokenCount(), 0) - input));
    }

    private static <T> Answer<T> answerIn(ChatResponse response, Class<T> type) {
        FinishReason ending = response.finishReason();
        if (ending == FinishReason.LENGTH) {
            return new Answer.Missing<>(Flaw.TOO_LONG);
        }
        if (ending == FinishReason.CONTENT_FILTER) {
            return new Answer.Missing<>(Flaw.DECLINED);
        }
        // LangChain4j reports Anthropic's "refusal" as OTHER.
        Flaw otherwise = ending == FinishReason.OTHER ? Flaw.DECLINED : Flaw.MALFORMED;
        return Schemas.read(requireNonNullElse(response.aiMessage().text(), ""), type)
                .<Answer<T>>map(Answer.Given::new)
                .orElseGet(() -> new Answer.Missing<>(otherwise));
    }
}
