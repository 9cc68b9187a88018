package dev.sextant.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import dev.sextant.core.Json;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetSocketAddress;
import java.net.URI;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Gives prepared answers on loopback, and remembers what it was asked. */
public final class ScriptedServer implements AutoCloseable {
    public static final String TOKEN = "test-token";

    public record Request(String route, String query, String body) {}

    private record Answer(int status, String body) {}

    private final HttpServer server;
    private final Map<String, Deque<Answer>> script = new ConcurrentHashMap<>();
    private final List<Request> requests = new CopyOnWriteArrayList<>();

    private final List<String> lastEventIds = new CopyOnWriteArrayList<>();

    public ScriptedServer() {
        try {
            server = HttpServer.create(new InetSocketAddress("127.0.0.1", 0), 0);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        server.createContext("/", this::handle);
        server.start();
        on("GET /frameworks", 200, Samples.FRAMEWORKS);
        on("GET /people", 200, List.of(Samples.DANA));
    }

    /** Answers with each body in turn, and then goes on with the last. */
    public void on(String route, int status, Object... bodies) {
        script.put(
                route,
                Stream.of(bodies)
                        .map(body -> new Answer(status, body instanceof String text ? text : Json.write(body)))
                        .collect(Collectors.toCollection(ArrayDeque::new)));
    }

    public List<String> lastEventIds() {
        return lastEventIds;
    }

    public int port() {
        return server.getAddress().getPort();
    }

    public List<Request> posts() {
        return requests.stream()
                .filter(request -> request.route().startsWith("POST"))
                .toList();
    }

    public List<String> deletions() {
        return requests.stream()
                .map(Request::route)
                .filter(route -> route.startsWith("DELETE"))
                .toList();
    }

    public String queryOf(String route) {
        return requests.stream()
                .filter(request -> request.route().equals(route))
                .findFirst()
                .orElseThrow()
                .query();
    }

    @Override
    public void close() {
        server.stop(0);
    }

    private void handle(HttpExchange exchange) throws IOException {
        try (exchange) {
            URI uri = exchange.getRequestURI();
            String route = exchange.getRequestMethod() + " " + uri.getPath().replace("/api/v1", "");
            requests.add(new Request(
                    route,
                    uri.getRawQuery(),
                    new String(exchange.getRequestBody().readAllBytes(), UTF_8)));
            lastEventIds.addAll(exchange.getRequestHeaders().getOrDefault("Last-Event-ID", List.of()));
            boolean allowed =
                    ("Bearer " + TOKEN).equals(exchange.getRequestHeaders().getFirst("Authorization"));
            Answer answer = allowed ? next(route) : new Answer(401, "{}");
            byte[] body = answer.body().getBytes(UTF_8);
            exchange.sendResponseHeaders(answer.status(), body.length);
            exchange.getResponseBody().write(body);
        }
    }

    private Answer next(String route) {
        Deque<Answer> answers = script.get(route);
        if (answers == null) {
            return new Answer(500, Json.write(Map.of("detail", "Not scripted: " + route)));
        }
        return answers.size() > 1 ? answers.remove() : answers.element();
    }
}
