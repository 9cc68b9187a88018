package dev.sextant.system.assistance;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import dev.sextant.core.Json;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetSocketAddress;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;

/** A model on loopback with one answer, which has the fields of every kind of question. */
final class CannedModel implements AutoCloseable {
    final List<String> prompts = new CopyOnWriteArrayList<>();
    volatile CompletableFuture<Void> mayAnswer = CompletableFuture.completedFuture(null);

    private final HttpServer server;
    private final byte[] response;

    CannedModel(String answer) {
        var choice = Map.of("finish_reason", "stop", "message", Map.of("role", "assistant", "content", answer));
        response = Json.write(Map.of("choices", List.of(choice))).getBytes(StandardCharsets.UTF_8);
        try {
            server = HttpServer.create(new InetSocketAddress("127.0.0.1", 0), 0);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        server.createContext("/", this::serve);
        server.start();
    }

    Map<String, String> settings() {
        String url = "http://127.0.0.1:" + server.getAddress().getPort();
        return Map.of("SEXTANT_LLM_URL", url, "SEXTANT_LLM_MODEL", "canned", "SEXTANT_LLM_PROVIDER", "openai");
    }

    @Override
    public void close() {
        mayAnswer.complete(null);
        server.stop(0);
    }

    private void serve(HttpExchange exchange) throws IOException {
        try (exchange) {
            prompts.add(new String(exchange.getRequestBody().readAllBytes(), StandardCharsets.UTF_8));
            mayAnswer.join();
            exchange.sendResponseHeaders(200, response.length);
            exchange.getResponseBody().write(response);
        }
    }
}
