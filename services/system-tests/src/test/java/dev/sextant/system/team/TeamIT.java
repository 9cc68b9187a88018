package dev.sextant.system.team;

import static dev.sextant.system.harness.Eventually.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import com.nimbusds.jwt.PlainJWT;
import dev.sextant.core.Json;
import dev.sextant.core.home.Settings;
import dev.sextant.system.events.Receiver;
import dev.sextant.system.harness.Api;
import dev.sextant.system.harness.Checkout;
import dev.sextant.system.harness.EventStream;
import dev.sextant.system.harness.Reply;
import dev.sextant.system.harness.Samples;
import dev.sextant.system.harness.Sextant;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

class TeamIT {
    /** A name is free for each user, so these make a person of the caller's own. */
    private static final Set<String> CREATING =
            Set.of("PUT /api/v1/people/{id}", "POST /api/v1/people/{id}/facts", "POST /api/v1/people/{id}/notes");

    @AutoClose
    private static final LoopbackIssuer ISSUER = new LoopbackIssuer();

    @AutoClose
    private static final Receiver RECEIVER = new Receiver();

    @AutoClose
    private static final Sextant SEXTANT = new Sextant("team");

    @AutoClose
    private static Belongings alices;

    @BeforeAll
    static void startWhileTheIssuerIsDown() throws IOException {
        Map<String, String> settings = new HashMap<>(ISSUER.settings());
        settings.put("SEXTANT_WEBHOOK_ALLOW", "127.0.0.1");
        ISSUER.down = true;
        SEXTANT.start(settings);
        assertThat(ISSUER.requests).hasValue(0);
        user("alice").get("people").assertProblem(503, "issuer");
        ISSUER.down = false;
        alices = new Belongings(user("alice"), RECEIVER.url());
    }

    @Test
    void noRouteOfTheApiShowsOrChangesWhatIsAnothers() {
        List<String> before = alices.state();
        List<Route> routes = Route.inOpenApi(SEXTANT.api()).stream()
                .filter(route -> !route.path().equals("/api/v1/events"))
                .toList();

        SoftAssertions.assertSoftly(softly -> routes.forEach(route -> {
            Reply reply = stranger()
                    .send(
                            route.method(),
                            alices.pathOf(route) + "?filename=facts.jsonl&situation=conflict",
                            bodyFor(route));
            // Anything else, a 422 too, means that the request never got as far as whose it is.
            List<Integer> expected = CREATING.contains(route.toString())
                    ? List.of(200, 201, 404)
                    : route.namesSomething() ? List.of(404) : List.of(200, 201, 202);
            softly.assertThat(reply.status()).as("%s: %s", route, reply.body()).isIn(expected);
            softly.assertThat(reply.body()).as("%s", route).doesNotContain(Belongings.SECRETS);
        }));

        assertThat(routes).hasSizeGreaterThan(30);
        assertThat(alices.state()).isEqualTo(before);
        stranger()
                .post("runs", Map.of("pack", "profile", "input", Map.of("person", Belongings.PERSON)))
                .assertProblem(404, Belongings.PERSON);
        assertThat(SEXTANT.api().get("people").json()).as("the operator's").isEmpty();
    }

    @Test
    void noRouteOfThePageShowsOrChangesWhatIsAnothers() {
        List<String> before = alices.state();
        List<Route> routes = Route.inPackage("dev.sextant.dispatcher.page");
        String form = "text=Hello&draft=Hello&goal=Hello&fact=" + alices.fact + "&tag=" + Belongings.TAG;

        SoftAssertions.assertSoftly(softly -> routes.forEach(route -> {
            Reply reply = browser(stranger())
                    .send(route.method(), alices.pathOf(route), route.method().equals("GET") ? "" : form);
            softly.assertThat(reply.status())
                    .as("%s", route)
                    .matches(status -> route.namesSomething() ? status == 404 : status < 500 && status != 403);
            softly.assertThat(reply.body()).as("%s", route).doesNotContain(Belongings.SECRETS);
        }));

        assertThat(routes).hasSizeGreaterThan(15);
        assertThat(alices.state()).isEqualTo(before);
        assertThat(browser(user("alice")).get("/ui/people/zq/facts").expect(200).body())
                .contains("Zelda", "marzipan");
    }

    @Test
    void eventsGoOnlyToTheirOwner() {
        Api bob = user("bob");
        try (var bobs = new Receiver();
                EventStream stream = bob.with("Last-Event-ID", "0").events()) {
            bob.post("webhooks", Map.of("url", bobs.url())).expect(201);
            Api carol = user("carol");
            carol.addFacts("same-name", Samples.FEW_FACTS);
            bob.addFacts("same-name", Samples.FEW_FACTS);
            carol.send("DELETE", "people/same-name", "").expect(204);
            UUID run = bob.analyse("same-name", "core-motivators").id();

            assertThat(stream.untilEndOf(run)).isEqualTo(stream.soFar());
            eventually("Bob's deliveries")
                    .until(() -> bobs.attempts().size() >= stream.soFar().size());
            assertThat(bobs.attempts())
                    .allMatch(attempt ->
                            attempt.event().data().path("run_id").asText().equals(run.toString()));
            assertThat(RECEIVER.attempts())
                    .noneMatch(attempt -> attempt.event().data().toString().contains(run.toString()));
        }
    }

    @Test
    void aStreamEndsWithItsToken() {
        String brief = ISSUER.token(ISSUER.claims("dave").expirationTime(LoopbackIssuer.in(Duration.ofSeconds(2))));

        assertThat(bearing(brief).get("events").expect(200).body()).contains("id:0");
    }

    @Test
    void onlyTheIssuersOwnUnexpiredTokensForSextantAreTaken() {
        List<String> tokens = List.of(
                ISSUER.token(ISSUER.claims("alice").expirationTime(LoopbackIssuer.in(Duration.ofMinutes(-5)))),
                ISSUER.token(ISSUER.claims("alice").expirationTime(null)),
                ISSUER.token(ISSUER.claims("alice").audience("another-product")),
                ISSUER.token(ISSUER.claims("alice").issuer("another-issuer")),
                ISSUER.token(ISSUER.claims(null)),
                LoopbackIssuer.sign(ISSUER.claims("alice"), LoopbackIssuer.newKey()),
                new PlainJWT(ISSUER.claims("alice").build()).serialize(),
                "not.a.token");

        assertThat(tokens).allSatisfy(token -> bearing(token).get("people").assertProblem(401, "issuer"));
    }

    @Test
    void workersAndUsersCannotUseEachOthersRoutes() {
        Api worker = bearing(
                Settings.load(Map.of("SEXTANT_HOME", SEXTANT.home().root().toString()))
                        .workerToken());

        assertThat(Route.inOpenApi(SEXTANT.api())).allSatisfy(route -> {
            worker.send(route.method(), alices.pathOf(route), "").assertProblem(403, "worker");
            worker.anonymous().send(route.method(), alices.pathOf(route), "").assertProblem(401, "Bearer");
        });
        assertThat(Route.inPackage("dev.sextant.dispatcher.workers"))
                .isNotEmpty()
                .allSatisfy(route -> {
                    String path = route.path().replaceAll("\\{\\w+}", alices.run);
                    user("alice").send(route.method(), path, "").assertProblem(403, "SEXTANT_WORKER_TOKEN");
                    SEXTANT.api().send(route.method(), path, "").assertProblem(403, "SEXTANT_WORKER_TOKEN");
                });
        worker.get("/ui").expect(401);
        assertThat(worker.get("/internal/v1/snapshots/" + alices.run)
                        .expect(404)
                        .body())
                .as("of a run that has ended")
                .doesNotContain("marzipan");
    }

    /** A request that its owner could make. */
    private static Object bodyFor(Route route) {
        return switch (route.toString().replace("/api/v1/", "")) {
            case "POST people", "PUT people/{id}" -> Map.of("name", "Someone Else");
            case "POST people/{id}/facts", "POST discover" -> Json.write(Samples.FEW_FACTS.get(0));
            case "POST people/{id}/notes" -> Map.of("text", "A note.");
            case "POST people/{id}/dismissals" -> Map.of("fact_id", alices.fact, "signal_tag", Belongings.TAG);
            case "POST people/{id}/replies" -> Map.of("goal", "Agree on a date.");
            case "PUT people/{id}/sections", "PUT people/{id}/relationship" -> Map.of("text", "## Notes\n\nMine.");
            case "POST folders" -> folderOfTheSameName();
            case "POST runs" -> Map.of("pack", "tone", "input", Map.of("texts", List.of("Hello.")));
            case "POST webhooks" -> Map.of("url", RECEIVER.url());
            default -> "";
        };
    }

    private static Path folderOfTheSameName() {
        Path file = Checkout.scratch("team-folder").resolve("people.zip");
        try (var zip = new ZipOutputStream(Files.newOutputStream(file))) {
            zip.putNextEntry(new ZipEntry(Belongings.PERSON + "/facts.jsonl"));
            zip.write(Json.MAPPER.writeValueAsBytes(Samples.FEW_FACTS.get(0)));
            return file;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Api browser(Api user) {
        String link = user.post("sign-in-links", "").json().path("path").asText();
        return user.anonymous()
                .with("Cookie", user.anonymous().get(link).header("Set-Cookie").replaceFirst(";.*", ""))
                .with("Origin", user.server().toString())
                .with("Content-Type", "application/x-www-form-urlencoded");
    }

    /** A new one each time, who owns nothing. */
    private static Api stranger() {
        return user(UUID.randomUUID().toString());
    }

    private static Api user(String subject) {
        return bearing(ISSUER.token(ISSUER.claims(subject)));
    }

    private static Api bearing(String token) {
        return SEXTANT.api().with("Authorization", "Bearer " + token);
    }
}
