package dev.sextant.system.compatibility;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.sextant.core.Json;
import org.junit.jupiter.api.Test;

class BreaksTest {
    private static final JsonNode KEPT = json("{'a': {'b': 1}, 'list': [{'name': 'x'}]}");

    @Test
    void anAdditionIsNoBreak() {
        assertThat(Breaks.between(
                        KEPT, json("{'a': {'b': 1, 'c': 2}, 'list': [3, {'name': 'x', 'in': 'query'}], 'd': 4}")))
                .isEmpty();
    }

    @Test
    void whatIsRemovedOrChangedIsNamed() {
        assertThat(Breaks.between(KEPT, json("{'a': {'b': '1'}}")))
                .containsExactly("/a/b was 1 and is \"1\"", "/list is gone");
        assertThat(Breaks.between(KEPT, json("{'a': {'b': 1}, 'list': [{'name': 'y'}]}")))
                .containsExactly("/list no longer has {\"name\":\"x\"}");
    }

    private static JsonNode json(String text) {
        return Json.read(text.replace('\'', '"'), JsonNode.class);
    }
}
