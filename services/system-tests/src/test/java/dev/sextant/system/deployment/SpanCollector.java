package dev.sextant.system.deployment;

import com.sun.net.httpserver.HttpServer;
import io.opentelemetry.proto.trace.v1.Span;
import io.opentelemetry.proto.trace.v1.TracesData;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;

/** An OTLP collector on loopback. */
final class SpanCollector implements AutoCloseable {
    private final List<TracesData> exports = new CopyOnWriteArrayList<>();
    private final HttpServer server;

    record Seen(String service, String name, String trace, String id, String parent) {}

    SpanCollector() throws IOException {
        server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        server.createContext("/v1/traces", exchange -> {
            exports.add(TracesData.parseFrom(exchange.getRequestBody()));
            exchange.sendResponseHeaders(200, -1);
            exchange.close();
        });
        server.start();
    }

    String url() {
        return "http://127.0.0.1:" + server.getAddress().getPort();
    }

    List<Seen> spansOf(String trace) {
        List<Seen> seen = new ArrayList<>();
        exports.stream()
                .flatMap(export -> export.getResourceSpansList().stream())
                .forEach(source -> {
                    String service = source.getResource().getAttributesList().stream()
                            .filter(attribute -> attribute.getKey().equals("service.name"))
                            .findFirst()
                            .orElseThrow()
                            .getValue()
                            .getStringValue();
                    source.getScopeSpansList()
                            .forEach(scope -> scope.getSpansList().forEach(span -> seen.add(seen(service, span))));
                });
        return seen.stream().filter(span -> span.trace().equals(trace)).toList();
    }

    String everything() {
        return exports.toString();
    }

    @Override
    public void close() {
        server.stop(0);
    }

    private static Seen seen(String service, Span span) {
        HexFormat hex = HexFormat.of();
        return new Seen(
                service,
                span.getName(),
                hex.formatHex(span.getTraceId().toByteArray()),
                hex.formatHex(span.getSpanId().toByteArray()),
                hex.formatHex(span.getParentSpanId().toByteArray()));
    }
}
