package dev.sextant.system.page;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sextant.system.harness.Api;
import dev.sextant.system.harness.Samples;
import dev.sextant.system.harness.Sextant;
import java.io.IOException;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What keeps others out of the page. It needs no browser. */
class SignInIT {
    private final Api api = Sextant.shared().api();
    private final Api stranger = api.anonymous();

    @Test
    void aLinkWorksOnceAndSetsACookieThatScriptsAndOtherSitesCannotUse() {
        String link = link();

        assertThat(stranger.get(link).expect(303).header("Set-Cookie"))
                .containsIgnoringCase("HttpOnly")
                .contains("SameSite=Strict", "Path=/ui");
        assertThat(stranger.get(link).expect(401).body()).contains("used already", "sextant open");
    }

    @Test
    void theCookieOpensThePageAndNotTheApi() {
        Api browser = signedIn();

        assertThat(browser.get("/ui").expect(200).header("Content-Security-Policy"))
                .contains("default-src 'none'")
                .doesNotContain("unsafe");
        browser.get("people").expect(401);
        browser.get("/ui/../api/v1/people").expect(401);
    }

    @ParameterizedTest
    @ValueSource(strings = {"/ui", "/ui/", "/ui/runs", "/ui/draft", "/ui/people/anyone", "/%75i/runs", "/ui;a/runs"})
    void withoutASessionNothingIsShown(String path) {
        stranger.get(path).expect(401);
    }

    @Test
    void aLinksCodeIsNoSession() {
        String code = link().replaceFirst(".*=", "");

        stranger.with("Cookie", "sextant-" + api.server().getPort() + "=" + code)
                .get("/ui")
                .expect(401);
    }

    @Test
    void signingOutEndsTheSessionOnTheServer() {
        Api browser = signedIn();

        browser.with("Origin", api.server().toString()).post("/ui/sign-out", "").expect(303);

        browser.get("/ui").expect(401);
    }

    @Test
    void aRequestFromAnotherSiteChangesNothing() {
        api.addFacts("guarded", Samples.FEW_FACTS);

        signedIn()
                .with("Origin", "http://127.0.0.1:1")
                .post("/ui/people/guarded/forget", "")
                .expect(403);
        signedIn()
                .with("Sec-Fetch-Site", "cross-site")
                .get("/ui/people/guarded")
                .expect(403);

        api.get("people/guarded").expect(200);
    }

    @Test
    void aForeignHostNameIsRefused() throws IOException {
        assertThat(answerUnder("other.example", api)).startsWith("HTTP/1.1 403").contains("SEXTANT_PAGE_HOSTS");
    }

    /** The JDK's client does not let its caller set the Host header. */
    static String answerUnder(String host, Api api) throws IOException {
        try (var socket = new Socket(api.server().getHost(), api.server().getPort())) {
            String request = "GET /ui HTTP/1.1\r\nHost: " + host + "\r\nConnection: close\r\n\r\n";
            socket.getOutputStream().write(request.getBytes(StandardCharsets.UTF_8));
            return new String(socket.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        }
    }

    private String link() {
        return api.post("sign-in-links", "").expect(201).json().path("path").asText();
    }

    private Api signedIn() {
        return stranger.with("Cookie", stranger.get(link()).header("Set-Cookie").replaceFirst(";.*", ""));
    }
}
