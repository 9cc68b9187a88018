package dev.sextant.system.team;

import static dev.sextant.system.harness.Eventually.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import dev.sextant.system.harness.Api;
import dev.sextant.system.harness.Samples;
import java.io.IOException;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** One of everything that a user can own. */
final class Belongings implements AutoCloseable {
    static final String PERSON = "zq";
    static final String TAG = "TKI:competing";

    /** Words that only the owner has sent. */
    static final String[] SECRETS = {"Zelda", "marzipan", "private-hook"};

    final String run;
    final String fact;

    private final Api api;
    private final Map<String, String> values = new HashMap<>();
    private final Socket upload;

    Belongings(Api owner, String receiver) throws IOException {
        api = owner;
        api.send("PUT", "people/" + PERSON, Map.of("name", "Zelda Quill")).json();
        api.addFacts(
                PERSON, Samples.facts("The marzipan order is late.", "No, we are doing it my way, and that is final."));
        run = api.analyse(PERSON, "thomas-kilmann-tki").id().toString();
        fact = api.facts(PERSON).get(0).id();
        values.putAll(Map.of(
                "people/{id}", PERSON,
                "runs/{id}", run,
                "webhooks/{id}",
                        api.post("webhooks", Map.of("url", receiver + "/private-hook"))
                                .json()
                                .path("id")
                                .asText(),
                "{runId}", run,
                "{slug}", "thomas-kilmann-tki",
                "{factId}", fact,
                "{signalTag}", TAG,
                "{importId}",
                        api.get("people/" + PERSON + "/imports")
                                .json()
                                .at("/0/id")
                                .asText(),
                "{progressId}", "unfinished"));
        upload = new Socket(api.server().getHost(), api.server().getPort());
        upload.getOutputStream()
                .write(
                        "POST /api/v1/discover?filename=a.txt&progress_id=unfinished HTTP/1.1\r\nHost: localhost\r\nAuthorization: %s\r\nContent-Length: 99\r\n\r\nA start"
                                .formatted(api.headers().get("Authorization"))
                                .getBytes(StandardCharsets.UTF_8));
        eventually("the upload's start")
                .until(() -> api.get("uploads/unfinished").status() == 200);
    }

    /** The route's path, naming these belongings. */
    String pathOf(Route route) {
        return Pattern.compile("([\\w-]+/)(\\{\\w+})")
                .matcher(route.path())
                .replaceAll(parameter -> {
                    String value = values.getOrDefault(parameter.group(), values.get(parameter.group(2)));
                    assertThat(value)
                            .as("something of the owner's for %s in %s", parameter.group(2), route)
                            .isNotNull();
                    return "$1" + value;
                })
                .replace("{signalTag}", TAG);
    }

    /** All of it, as its owner sees it. */
    List<String> state() {
        String person = "people/" + PERSON;
        return Stream.of(
                        "people",
                        person + "/facts",
                        person + "/imports",
                        person + "/dismissals",
                        person + "/profile",
                        "runs/" + run,
                        "webhooks")
                .map(path -> api.get(path).expect(200).body())
                // A webhook's queue empties by itself.
                .map(body -> body.replaceAll("\"pending\":\\d+", ""))
                .toList();
    }

    @Override
    public void close() throws IOException {
        upload.close();
    }
}
