package dev.sextant.system.events;

import com.sun.net.httpserver.HttpServer;
import dev.sextant.core.Json;
import dev.sextant.core.bus.Event;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetSocketAddress;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;

/** Takes webhooks on loopback, and answers as a test wants. */
public final class Receiver implements AutoCloseable {
    public record Attempt(String id, Event event, int status) {}

    private final List<Attempt> attempts = new CopyOnWriteArrayList<>();
    private final HttpServer server;
    private volatile int status = 204;

    public Receiver() {
        try {
            server = HttpServer.create(new InetSocketAddress("127.0.0.1", 0), 0);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        server.createContext("/", exchange -> {
            try (exchange) {
                int answer = status;
                Event event = Json.read(
                        new String(exchange.getRequestBody().readAllBytes(), StandardCharsets.UTF_8), Event.class);
                attempts.add(new Attempt(exchange.getRequestHeaders().getFirst("webhook-id"), event, answer));
                exchange.sendResponseHeaders(answer, -1);
            }
        });
        server.start();
    }

    public String url() {
        return "http://127.0.0.1:" + server.getAddress().getPort() + "/hook";
    }

    public void answerWith(int newStatus) {
        status = newStatus;
    }

    public List<Attempt> attempts() {
        return List.copyOf(attempts);
    }

    @Override
    public void close() {
        server.stop(0);
    }
}
