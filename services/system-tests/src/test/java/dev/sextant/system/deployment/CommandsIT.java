package dev.sextant.system.deployment;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sextant.core.Json;
import dev.sextant.system.harness.Program.Outcome;
import dev.sextant.system.harness.Samples;
import dev.sextant.system.harness.Sextant;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Commands against a server that is already running. */
class CommandsIT {
    private static final String EXPORT = "examples/slack-export.zip";

    private final Sextant sextant = Sextant.shared();

    @Test
    void jsonPrintsTheProfileResourceAndNothingElse(@TempDir Path folder) throws IOException {
        Path file = Files.write(
                folder.resolve("facts.jsonl"),
                Samples.FEW_FACTS.stream().map(Json::write).toList());

        Outcome outcome = sextant.command(
                "analyze", file.toString(), "--person", "Jo Marsh", "--framework", "core-motivators", "--json");

        assertThat(outcome.exit()).as(outcome.err()).isZero();
        assertThat(outcome.out())
                .isEqualToIgnoringWhitespace(
                        sextant.api().get("people/jo-marsh/profile").body());
        assertThat(sextant.command("people").out()).contains("Jo Marsh");
    }

    @Test
    void anUnknownAuthorListsWhoIsInTheFile() {
        assertRefused(sextant.command("analyze", EXPORT, "--person", "Noor Absent"), "Dana Reyes", "Priya Raman");

        sextant.api().get("people/noor-absent").expect(404);
    }

    @Test
    void anUnknownFrameworkListsTheKnownOnesBeforeAnythingIsImported() {
        assertRefused(
                sextant.command("analyze", EXPORT, "--person", "Tomasz Okafor", "--framework", "astrology"),
                "astrology",
                "core-motivators");

        sextant.api().get("people/tomasz-okafor").expect(404);
    }

    @Test
    void aSecondServerForTheSameHomeIsRefused() {
        assertRefused(sextant.command("serve"), "already running");

        sextant.api().get("people").expect(200);
    }

    private static void assertRefused(Outcome outcome, String... cause) {
        assertThat(outcome.err().lines()).last().asString().contains(cause);
        assertThat(outcome.err()).doesNotContain("Exception");
        assertThat(outcome.out()).isEmpty();
        assertThat(outcome.exit()).isEqualTo(2);
    }
}
