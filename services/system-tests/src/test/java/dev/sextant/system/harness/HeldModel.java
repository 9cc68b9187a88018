package dev.sextant.system.harness;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import dev.sextant.core.Json;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Predicate;

/** A model on loopback that finds nothing in any text, and takes as long over a report as a test wants. */
public final class HeldModel implements AutoCloseable {
    private static final String NOTHING_FOUND =
            """
            {"id": "1", "object": "chat.completion", "created": 1, "model": "held",
             "choices": [{"index": 0, "finish_reason": "stop", "message": {"role": "assistant", "content": %s}}]}
            """.formatted(Json.write("{\"signals\": [], \"rules\": [], \"summaries\": [], \"contradictions\": []}"));

    private final HttpServer server;
    private final ExecutorService threads = Executors.newCachedThreadPool();
    private final List<String> prompts = new CopyOnWriteArrayList<>();
    private final List<String> hungUp = new CopyOnWriteArrayList<>();
    private final Duration pause;
    private volatile Predicate<String> held = prompt -> false;
    private volatile Predicate<String> refused = prompt -> false;

    public HeldModel(Duration pause) {
        this.pause = pause;
        try {
            server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 64);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        server.setExecutor(threads);
        server.createContext("/", this::serve);
        server.start();
    }

    public Map<String, String> settings() {
        return Map.of(
                "SEXTANT_LLM_PROVIDER", "openai",
                "SEXTANT_LLM_MODEL", "held",
                "SEXTANT_LLM_URL", "http://127.0.0.1:" + server.getAddress().getPort() + "/v1");
    }

    /** Calls whose prompt has this word get no answer until {@link #relent()}. */
    public void hold(String word) {
        held = prompt -> prompt.contains(word);
    }

    public void refuse(String word) {
        refused = prompt -> prompt.contains(word);
    }

    public void relent() {
        held = prompt -> false;
        refused = prompt -> false;
    }

    public long calls(String word) {
        return prompts.stream().filter(prompt -> prompt.contains(word)).count();
    }

    /** How many of those calls were broken off by the caller while they were held. */
    public long hangUps(String word) {
        return hungUp.stream().filter(prompt -> prompt.contains(word)).count();
    }

    @Override
    public void close() {
        server.stop(0);
        threads.shutdownNow();
    }

    private void serve(HttpExchange exchange) throws IOException {
        String body = new String(exchange.getRequestBody().readAllBytes(), StandardCharsets.UTF_8);
        // The runs that follow an analysis call at times of their own, so only calls for a report are held or counted.
        String prompt = body.contains("\"summaries\"") ? body : "";
        if (!prompt.isEmpty()) {
            prompts.add(prompt);
        }
        try (exchange) {
            Thread.sleep(pause.toMillis());
            exchange.sendResponseHeaders(refused.test(prompt) ? 401 : 200, 0);
            // Only writing shows that the caller has gone, and JSON may begin with any number of spaces.
            while (held.test(prompt)) {
                exchange.getResponseBody().write(' ');
                exchange.getResponseBody().flush();
                Thread.sleep(50);
            }
            exchange.getResponseBody().write(NOTHING_FOUND.getBytes(StandardCharsets.UTF_8));
        } catch (IOException gone) {
            hungUp.add(prompt);
        } catch (InterruptedException closing) {
            Thread.currentThread().interrupt();
        }
    }
}
