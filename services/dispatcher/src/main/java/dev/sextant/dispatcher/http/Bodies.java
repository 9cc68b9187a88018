package dev.sextant.dispatcher.http;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import dev.sextant.core.Json;
import dev.sextant.core.Refusal;
import jakarta.ws.rs.core.StreamingOutput;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.util.function.Consumer;

/** Reads and writes bodies that the framework's defaults do not fit. */
public final class Bodies {
    public static final String NDJSON = "application/x-ndjson";

    private static final int MOST_MEGABYTES = 16;
    private static final int MOST_BYTES = MOST_MEGABYTES << 20;

    private Bodies() {}

    /** The body as JSON, whatever type it claims; no body is an empty object. */
    public static JsonNode json(InputStream body) {
        try {
            byte[] bytes = body.readNBytes(MOST_BYTES + 1);
            if (bytes.length > MOST_BYTES) {
                throw new Refusal("A JSON body can be at most " + MOST_MEGABYTES + " MB.");
            }
            JsonNode json = Json.MAPPER
                    .reader()
                    .with(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
                    .readTree(bytes);
            return json.isMissingNode() ? Json.object() : json;
        } catch (JsonProcessingException e) {
            JsonLocation at = requireNonNullElse(e.getLocation(), JsonLocation.NA);
            throw new Refusal(
                    "The body is not valid JSON (line %d, column %d).".formatted(at.getLineNr(), at.getColumnNr()));
        } catch (IOException e) {
            throw new Refusal("The body could not be read to its end.", e);
        }
    }

    public static <T> T json(InputStream body, Class<T> type) {
        return Json.request(json(body), type);
    }

    /** Streams the lines that the source produces, without holding them. */
    public static StreamingOutput lines(Consumer<Consumer<String>> source) {
        return output -> {
            var writer = new BufferedWriter(new OutputStreamWriter(output, UTF_8));
            source.accept(line -> {
                try {
                    writer.append(line).append('\n');
                } catch (IOException e) {
                    throw new UncheckedIOException(e);
                }
            });
            writer.flush();
        };
    }
}
