package dev.sextant.system.compatibility;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.sextant.core.Json;
import dev.sextant.core.home.Folders;
import dev.sextant.core.runs.Run;
import dev.sextant.system.harness.Api;
import dev.sextant.system.harness.Program;
import dev.sextant.system.harness.Samples;
import dev.sextant.system.harness.Sextant;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Map;

/** A small backup that an earlier build made, and what that build's API answered about it. */
final class StoredDatabase {
    static final String PERSON = "stored";
    static final Kept ANSWERS = Kept.resource("database", "database-answers.json");
    static final Path FILE = renewed(Kept.resource("database", "database.zip"));

    private StoredDatabase() {}

    static JsonNode answers(Api api, Collection<String> paths) {
        ObjectNode answers = Json.object();
        paths.forEach(path -> api.get(path)
                .expect(200)
                .body()
                .lines()
                .forEach(line -> answers.withArrayProperty(path).add(Json.read(line, JsonNode.class))));
        return answers;
    }

    private static Path renewed(Kept backup) {
        if (backup.isBeingRenewed()) {
            try (Sextant sextant = new Sextant("renewed-database").start(Map.of())) {
                Api api = sextant.api();
                api.addFacts(
                        PERSON,
                        Samples.facts(
                                "No, we are doing it my way, and that is final.",
                                "This is not up for debate. Do it as I said.",
                                "I have decided, and I will not discuss it again.",
                                "A tab\there, a backslash \\ and\na second line: 森川さん 🙂"));
                Run run = api.analyse(PERSON, "thomas-kilmann-tki");
                String person = "people/" + PERSON;
                ANSWERS.json(() -> answers(
                        api,
                        List.of(
                                person,
                                person + "/facts",
                                person + "/frameworks/thomas-kilmann-tki/history",
                                "runs/" + run.id())));
                Folders.delete(backup.file());
                Program.Outcome saved = sextant.command("backup", backup.file().toString());
                assertThat(saved.exit()).as(saved.err()).isZero();
            }
        }
        return backup.file();
    }
}
