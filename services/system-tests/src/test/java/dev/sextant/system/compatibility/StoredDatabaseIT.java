package dev.sextant.system.compatibility;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.sextant.core.Json;
import dev.sextant.core.home.PrivateFiles;
import dev.sextant.core.runs.RunStatus;
import dev.sextant.store.backup.BackupFile;
import dev.sextant.system.harness.Backends;
import dev.sextant.system.harness.Program;
import dev.sextant.system.harness.Program.Outcome;
import dev.sextant.system.harness.Sextant;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StoredDatabaseIT {
    @Test
    void anEarlierBackupRestoresAnswersAsItDidAndIsBackedUpAgainWhileServing(@TempDir Path folder) throws IOException {
        String stored = StoredDatabase.FILE.toString();
        try (var backends = new Backends("restored");
                var sextant = new Sextant("restored")) {
            Map<String, String> settings = new HashMap<>(backends.settingsForAllInOne());
            Outcome restored =
                    Program.sextant(in(sextant, settings), "restore", stored).outcome();
            assertThat(restored.out()).as(restored.err()).startsWith("Restored 1 person, 4 facts and 1 report");
            assertThat(restored.err()).isEmpty();

            var api = sextant.start(settings).api();
            JsonNode kept = Json.read(Files.readString(StoredDatabase.ANSWERS.file()), JsonNode.class);
            JsonNode answers = StoredDatabase.answers(
                    api, kept.propertyStream().map(Map.Entry::getKey).toList());
            assertThat(Breaks.between(kept, answers))
                    .as(StoredDatabase.ANSWERS.advice())
                    .isEmpty();
            assertThat(api.analyse(StoredDatabase.PERSON).status()).isEqualTo(RunStatus.COMPLETED);

            assertRefused(sextant.command("restore", stored, "--replace"), "Stop");
            PrivateFiles.write(sextant.home().packs().resolve("notes.txt"), "mine");
            Path file = folder.resolve("my backup.zip");
            assertThat(sextant.command("backup", file.toString()).out()).startsWith("Saved 1 person, 4 facts");
            assertThat(Files.getPosixFilePermissions(file)).isEqualTo(PosixFilePermissions.fromString("rw-------"));
            assertRefused(sextant.command("backup", file.toString()), "exists already");
            try (var backup = BackupFile.open(file)) {
                backup.unpackPacks(folder.resolve("packs"));
            }
            assertThat(folder.resolve("packs/notes.txt")).hasContent("mine");
        }
    }

    @Test
    void whatCannotBeDoneIsOneLineAndMakesNoDatabase() {
        var sextant = new Sextant("never-started");
        Map<String, String> settings = in(sextant, Map.of());

        assertRefused(
                Program.sextant(settings, "backup", sextant.home().root() + "/b.zip")
                        .outcome(),
                "nothing to back up");
        assertRefused(
                Program.sextant(settings, "restore", "examples/slack-export.zip")
                        .outcome(),
                "no Sextant backup");
        assertRefused(Program.sextant(settings, "restore").outcome(), "sextant restore --help");
        assertThat(Program.sextant(settings, "restore", "--help").outcome().out())
                .contains("--replace");
        assertThat(sextant.home().root().resolve("postgres")).doesNotExist();
    }

    private static Map<String, String> in(Sextant sextant, Map<String, String> settings) {
        Map<String, String> all = new HashMap<>(settings);
        all.put("SEXTANT_HOME", sextant.home().root().toString());
        return all;
    }

    private static void assertRefused(Outcome outcome, String cause) {
        assertThat(outcome.err()).hasLineCount(1).contains(cause);
        assertThat(outcome.exit()).isEqualTo(2);
    }
}
