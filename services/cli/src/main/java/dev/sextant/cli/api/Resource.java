package dev.sextant.cli.api;

import com.fasterxml.jackson.databind.JsonNode;
import dev.sextant.cli.Failure;
import dev.sextant.core.Json;
import java.util.List;

/** An answer as a record, and as the server gave it: {@code --json} keeps fields that this client does not know. */
public record Resource<T>(JsonNode json, T value) {
    public static <T> Resource<T> of(T value) {
        return new Resource<>(Json.tree(value), value);
    }

    static <T> Resource<T> of(JsonNode json, Class<T> type) {
        try {
            return new Resource<>(json, Json.read(json, type));
        } catch (IllegalArgumentException e) {
            throw new Failure("The server's answer does not fit this version of Sextant: " + e.getMessage(), e);
        }
    }

    static <T> Resource<List<T>> listOf(JsonNode json, Class<T[]> type) {
        return new Resource<>(json, List.of(of(json, type).value()));
    }
}
