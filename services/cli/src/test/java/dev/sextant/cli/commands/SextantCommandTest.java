package dev.sextant.cli.commands;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sextant.cli.Outcome;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SextantCommandTest extends CommandFixture {
    @ParameterizedTest
    @ValueSource(strings = {"analyze", "import", "show", "people", "serve", "stop", "retry", "worker", "infra"})
    void everyCommandIsListedAndHasHelp(String command) {
        Outcome help = sextant(command, "--help");

        assertThat(help.exit()).isZero();
        assertThat(help.out()).startsWith("Usage: sextant " + command);
        assertThat(sextant().out()).contains("\n  " + command + " ");
    }

    @Test
    void badUsageIsOneLineThatPointsToHelp() {
        sextant("analyse").assertOneLineError(2, "analyse", "Did you mean", "analyze");
        sextant("analyze").assertOneLineError(2, "--person");
        sextant("show").assertOneLineError(2, "PERSON", "sextant show --help");
    }

    @Test
    void aWrongTokenNamesTheSetting() {
        environment.put("SEXTANT_TOKEN", "wrong");

        sextant("people").assertOneLineError(1, "refused the token", "SEXTANT_TOKEN");
    }

    @Test
    void aServerThatIsDownIsNamed() {
        server.close();

        sextant("people").assertOneLineError(1, "Cannot reach a server at http://127.0.0.1:");
    }

    @ParameterizedTest
    @ValueSource(strings = {"127.0.0.1:8080", "file:///tmp", "not a url"})
    void aMalformedAddressIsRefused(String url) {
        environment.put("SEXTANT_URL", url);

        sextant("people").assertOneLineError(2, "SEXTANT_URL");
    }

    @Test
    void answersThatAreNotSextantsAreOneLine() {
        server.on("GET /people", 200, "<html>");
        sextant("people").assertOneLineError(1, "is not Sextant's API");

        server.on("GET /people", 502, "<html>");
        sextant("people").assertOneLineError(1, "HTTP status 502");

        server.on("GET /people", 200, "{}");
        sextant("people").assertOneLineError(1, "does not fit this version");
    }
}
