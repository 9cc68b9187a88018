package dev.sextant.system.harness;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.sextant.core.Json;
import java.net.http.HttpHeaders;

/** One answer of the API. */
public record Reply(int status, HttpHeaders headers, String body) {
    public Reply expect(int expected) {
        assertThat(status).as("the status of: %s", body).isEqualTo(expected);
        return this;
    }

    /** The body of an answer that must be a success. */
    public <T> T as(Class<T> type) {
        assertThat(status).as("the status of: %s", body).isBetween(200, 299);
        return Json.read(body, type);
    }

    public JsonNode json() {
        return as(JsonNode.class);
    }

    public String header(String name) {
        return headers.firstValue(name).orElse("");
    }

    /** Asserts that this is an RFC 9457 error, whose one line of detail holds these words. */
    public void assertProblem(int expected, String... cause) {
        expect(expected);
        assertThat(header("Content-Type")).startsWith("application/problem+json");
        JsonNode problem = Json.read(body, JsonNode.class);
        assertThat(problem.path("status").asInt()).isEqualTo(expected);
        assertThat(problem.path("title").asText()).isNotBlank();
        assertThat(problem.path("detail").asText()).hasLineCount(1).contains(cause);
    }
}
