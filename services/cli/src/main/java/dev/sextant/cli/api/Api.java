package dev.sextant.cli.api;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.sextant.core.Json;
import dev.sextant.core.Refusal;
import dev.sextant.core.facts.ImportSummary;
import dev.sextant.core.frameworks.FrameworkSummary;
import dev.sextant.core.model.Destination;
import dev.sextant.core.people.Person;
import dev.sextant.core.reports.Profile;
import dev.sextant.core.reports.Report;
import dev.sextant.core.runs.Run;
import java.net.URI;
import java.net.URISyntaxException;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The REST API, one method a route. */
public final class Api {
    private final Http http;

    public Api(URI server, String token) {
        this.http = new Http(server, token);
    }

    /** The server at an address that the user gave. */
    public static Api at(String url, String token) {
        String complaint = "SEXTANT_URL must be an address such as http://127.0.0.1:8080.";
        try {
            URI server = new URI(url.replaceAll("/+$", ""));
            if (server.getHost() == null || !String.valueOf(server.getScheme()).matches("(?i)https?")) {
                throw new Refusal(complaint);
            }
            return new Api(server, token);
        } catch (URISyntaxException e) {
            throw new Refusal(complaint, e);
        }
    }

    /** Also tries the token, because another home's server may be what answers on this port. */
    public boolean isReady() {
        return http.answers("/q/health/ready") && http.answers(path("server"));
    }

    public boolean isBusy() {
        return http.get(path("server")).path("busy").asBoolean(true);
    }

    /** Where the server's llm engine sends text, if it has one. */
    public Optional<Destination> model() {
        return Optional.of(http.get(path("server")).path("model"))
                .filter(JsonNode::isObject)
                .map(model -> Resource.of(model, Destination.class).value());
    }

    public List<FrameworkSummary> frameworks() {
        return Resource.listOf(http.get(path("frameworks")), FrameworkSummary[].class)
                .value();
    }

    public Resource<List<Person>> people() {
        return Resource.listOf(http.get(path("people")), Person[].class);
    }

    public ImportSummary importFacts(Person person, Upload upload, Query hints) {
        Query query = hints.with("filename", upload.name()).with("name", person.name());
        try {
            JsonNode summary = http.upload(path("people", person.id(), "facts") + query.text(), upload);
            return Resource.of(summary, ImportSummary.class).value();
        } catch (Refusal refusal) {
            String cause = String.valueOf(refusal.getMessage());
            throw cause.contains(upload.name()) ? refusal : new Refusal(upload.name() + ": " + cause, refusal);
        }
    }

    /** With no frameworks it runs them all. */
    public Run startAnalysis(Person person, List<String> frameworks, @Nullable String engine) {
        ObjectNode request = Json.object();
        frameworks.forEach(slug -> request.withArrayProperty("frameworks").add(slug));
        if (engine != null) {
            request.put("engine", engine);
        }
        return Resource.of(http.post(path("people", person.id(), "analyses"), request), Run.class)
                .value();
    }

    public Run run(UUID id) {
        return Resource.of(http.get(path("runs", id.toString())), Run.class).value();
    }

    public Resource<Profile> profile(Person person) {
        return Resource.of(http.get(path("people", person.id(), "profile")), Profile.class);
    }

    public Resource<Report> report(Person person, String framework) {
        return Resource.of(http.get(path("people", person.id(), "frameworks", framework)), Report.class);
    }

    private static String path(String... segments) {
        return Stream.of(segments).map(Query::encode).collect(Collectors.joining("/", "/api/v1/", ""));
    }
}
