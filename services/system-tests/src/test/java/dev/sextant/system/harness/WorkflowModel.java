package dev.sextant.system.harness;

import com.fasterxml.jackson.databind.JsonNode;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import dev.sextant.core.Json;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetSocketAddress;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Function;

/** A model on loopback that tells a workflow's questions apart by a property of the schema that they ask for. */
public final class WorkflowModel implements AutoCloseable {
    public static final int TOKENS_PER_CALL = 50;

    private final Map<String, Function<JsonNode, Object>> scripts = new ConcurrentHashMap<>();
    private final List<JsonNode> requests = new CopyOnWriteArrayList<>();
    private final ExecutorService threads = Executors.newCachedThreadPool();
    private final HttpServer server;

    public WorkflowModel() {
        try {
            server = HttpServer.create(new InetSocketAddress("127.0.0.1", 0), 64);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        server.setExecutor(threads);
        server.createContext("/", this::serve);
        server.start();
    }

    public Map<String, String> settings() {
        String url = "http://127.0.0.1:" + server.getAddress().getPort();
        return Map.of("SEXTANT_LLM_URL", url, "SEXTANT_LLM_MODEL", "scripted", "SEXTANT_LLM_PROVIDER", "openai");
    }

    /** The script gets the task's data, and may block. A string that it returns goes as it is, and the rest as JSON. */
    public WorkflowModel on(String property, Function<JsonNode, Object> script) {
        scripts.put(property, script);
        return this;
    }

    public List<JsonNode> requests(String property) {
        return requests.stream().filter(request -> asksFor(request, property)).toList();
    }

    public void forget() {
        scripts.clear();
        requests.clear();
    }

    @Override
    public void close() {
        server.stop(0);
        threads.shutdownNow();
    }

    private static boolean asksFor(JsonNode request, String property) {
        return request.at("/response_format/json_schema/schema/properties").has(property);
    }

    private void serve(HttpExchange exchange) throws IOException {
        try (exchange) {
            JsonNode request = Json.MAPPER.readTree(exchange.getRequestBody());
            requests.add(request);
            JsonNode data = Json.read(request.at("/messages/1/content").asText(), JsonNode.class);
            Object answer = scripts.entrySet().stream()
                    .filter(script -> asksFor(request, script.getKey()))
                    .findFirst()
                    .map(script -> script.getValue().apply(data))
                    .orElse("Nothing is scripted for this schema.");
            var message =
                    Map.of("role", "assistant", "content", answer instanceof String text ? text : Json.write(answer));
            byte[] body = Json.write(Map.of(
                            "choices", List.of(Map.of("finish_reason", "stop", "message", message)),
                            "usage", Map.of("prompt_tokens", TOKENS_PER_CALL, "completion_tokens", 0)))
                    .getBytes(StandardCharsets.UTF_8);
            exchange.sendResponseHeaders(200, body.length);
            exchange.getResponseBody().write(body);
        }
    }
}
