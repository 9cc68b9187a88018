package dev.sextant.system.compatibility;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.stream.Stream;

/** What one JSON value has lost or changed of another. Additions are no break. */
final class Breaks {
    private Breaks() {}

    static List<String> between(JsonNode kept, JsonNode current) {
        return at("", kept, current).toList();
    }

    private static Stream<String> at(String path, JsonNode kept, JsonNode current) {
        if (current.isMissingNode()) {
            return Stream.of(path + " is gone");
        }
        if (kept.isObject() && current.isObject()) {
            return kept.propertyStream()
                    .flatMap(field -> at(path + "/" + field.getKey(), field.getValue(), current.path(field.getKey())));
        }
        if (kept.isArray() && current.isArray()) {
            return kept.valueStream()
                    .filter(item -> current.valueStream()
                            .noneMatch(other -> between(item, other).isEmpty()))
                    .map(item -> path + " no longer has " + item);
        }
        return kept.toString().equals(current.toString())
                ? Stream.empty()
                : Stream.of(path + " was " + kept + " and is " + current);
    }
}
