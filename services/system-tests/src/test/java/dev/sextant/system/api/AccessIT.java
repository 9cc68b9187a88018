package dev.sextant.system.api;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.sextant.system.harness.Api;
import dev.sextant.system.harness.Reply;
import dev.sextant.system.harness.Sextant;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AccessIT {
    private final Sextant sextant = Sextant.shared();
    private final Api api = sextant.api();

    @ParameterizedTest
    @ValueSource(strings = {"frameworks", "people", "events", "no-such-route", "/internal/v1/snapshots/1"})
    void everyRouteNeedsTheToken(String path) {
        Reply reply = api.anonymous().get(path);

        reply.assertProblem(401, "Bearer");
        assertThat(reply.header("WWW-Authenticate")).isEqualTo("Bearer");
    }

    @ParameterizedTest
    @ValueSource(strings = {"Bearer wrong", "Bearer", "Basic c2V4dGFudA=="})
    void aWrongTokenChangesNothing(String authorization) {
        api.with("Authorization", authorization)
                .send("PUT", "people/uninvited", Map.of("name", "Uninvited"))
                .assertProblem(401, "token");

        api.get("people/uninvited").assertProblem(404, "uninvited");
    }

    @Test
    void theTokenIsInAFileThatOnlyItsOwnerCanRead() throws IOException {
        Path file = sextant.home().tokenFile();

        assertThat(Files.getPosixFilePermissions(file)).isEqualTo(PosixFilePermissions.fromString("rw-------"));
        api.anonymous()
                .with("Authorization", "Bearer " + Files.readString(file).strip())
                .get("people")
                .expect(200);
    }

    @Test
    void readinessNeedsNoToken() {
        assertThat(api.anonymous().get("/q/health/ready").json().path("status").asText())
                .isEqualTo("UP");
    }

    @Test
    void openApiDescribesThePublicRoutesInSnakeCase() {
        JsonNode openApi = api.anonymous()
                .with("Accept", "application/json")
                .get("/q/openapi")
                .json();

        assertThat(openApi.path("paths").fieldNames())
                .toIterable()
                .allMatch(path -> path.startsWith("/api/v1/"))
                .map(path -> path.substring("/api/v1/".length()))
                .contains(
                        "frameworks",
                        "packs",
                        "people",
                        "people/{id}",
                        "people/{id}/facts",
                        "people/{id}/analyses",
                        "people/{id}/profile",
                        "people/{id}/frameworks/{slug}",
                        "runs",
                        "runs/{id}",
                        "runs/{id}/cancel",
                        "events");
        assertThat(openApi.at("/components/schemas/Profile/properties").fieldNames())
                .toIterable()
                .contains("core_pattern", "facts_count");
        assertThat(openApi.at("/components/securitySchemes/token/scheme").asText())
                .isEqualTo("bearer");
    }
}
