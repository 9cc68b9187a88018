package dev.sextant.cli.commands;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sextant.cli.Outcome;
import dev.sextant.cli.ScriptedServer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class OpenCommandTest extends CommandFixture {
    private String link;

    @BeforeEach
    void offerALink() {
        server.on("POST /sign-in-links", 201, Map.of("path", "/ui/sign-in?code=once", "minutes", 5));
        link = "http://127.0.0.1:" + server.port() + "/ui/sign-in?code=once";
    }

    @Test
    void printsALinkWithoutTheToken() {
        Outcome outcome = sextant("open", "--no-browser");

        assertThat(outcome.exit()).isZero();
        assertThat(outcome.out()).isEqualTo(link + "\n");
        assertThat(outcome.err()).contains("once, within 5 minutes").doesNotContain(ScriptedServer.TOKEN);
    }

    @Test
    void handsTheLinkToTheUsersBrowser() throws Exception {
        Path seen = folder.resolve("seen");
        new ProcessBuilder("mkfifo", seen.toString()).start().waitFor();
        Path browser = Path.of(file("browser", "#!/bin/sh\nprintf %s \"$1\" >'" + seen + "'\n"));
        Files.setPosixFilePermissions(browser, PosixFilePermissions.fromString("rwx------"));
        environment.put("BROWSER", browser.toString());

        assertThat(sextant("open").err()).contains("Opening");
        assertThat(Files.readString(seen)).isEqualTo(link);
    }

    @Test
    void aMissingBrowserLeavesTheLinkToTheUser() {
        environment.put("BROWSER", folder.resolve("none").toString());

        Outcome outcome = sextant("open");

        assertThat(outcome.exit()).isZero();
        assertThat(outcome.err()).contains("Open this link");
        assertThat(outcome.out()).contains(link);
    }
}
