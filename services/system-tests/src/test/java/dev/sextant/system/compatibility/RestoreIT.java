package dev.sextant.system.compatibility;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.sextant.core.Refusal;
import dev.sextant.store.backup.Backup;
import dev.sextant.store.backup.BackupFile;
import dev.sextant.store.backup.Database;
import dev.sextant.store.backup.Restore;
import dev.sextant.system.harness.Backends;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import java.util.UUID;
import java.util.stream.Stream;
import org.jdbi.v3.core.Jdbi;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RestoreIT {
    private static final Backends BACKENDS = new Backends("restore");

    private final Database database = new Database(BACKENDS.databaseUrl());
    private final Jdbi jdbi = Jdbi.create(BACKENDS.databaseUrl());

    @TempDir
    private Path folder;

    private Map<String, String> present;

    @BeforeEach
    void haveDataThatIsNotInTheBackup() throws Exception {
        restore(StoredDatabase.FILE, true);
        jdbi.useHandle(handle -> handle.execute("update people set id = 'present'"));
        present = tablesOf(backUp());
    }

    @AfterAll
    static void stop() {
        BACKENDS.close();
    }

    @Test
    void everyRowComesBackAndNoNumberIsDrawnTwice() throws Exception {
        Path backup = backUp();
        jdbi.useHandle(handle -> handle.execute("delete from people"));
        long drawn = nextEventNumber();

        restore(backup, true);

        assertThat(tablesOf(backUp())).isEqualTo(present);
        assertThat(nextEventNumber()).isGreaterThan(drawn);
    }

    @Test
    void presentDataIsReplacedOnlyWhenAsked() throws Exception {
        assertThatThrownBy(() -> restore(StoredDatabase.FILE, false)).hasMessageContaining("--replace");
        assertThat(tablesOf(backUp())).isEqualTo(present);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "tables/facts.tsv  | ^.*\\n       | ''             | does not have the rows",
                "tables/facts.tsv  | \\t          | ' '            | does not fit",
                "tables/people.tsv | ^\\w{8}      | 00000000       | does not fit",
                "manifest.json     | \"1\":       | \"999\":       | newer or different",
                "manifest.json     | \"format\":1 | \"format\":2   | its format is 2",
                "manifest.json     | (?s).+       | {}             | damaged"
            })
    void aBackupThatIsWrongChangesNothing(String entry, String pattern, String replacement, String cause)
            throws Exception {
        Path file = Files.copy(StoredDatabase.FILE, folder.resolve("wrong.zip"));
        try (FileSystem zip = FileSystems.newFileSystem(file)) {
            Files.writeString(
                    zip.getPath(entry), Files.readString(zip.getPath(entry)).replaceFirst(pattern, replacement));
        }

        assertThatThrownBy(() -> restore(file, true))
                .isInstanceOf(Refusal.class)
                .hasMessageContaining(cause)
                .hasMessageNotContaining("my way");
        assertThat(tablesOf(backUp())).isEqualTo(present);
    }

    @Test
    void aFailureInTheLastStepChangesNothing() throws Exception {
        jdbi.useHandle(handle -> handle.execute("alter table people add constraint refuses check (id = 'present')"));
        try {
            assertThatThrownBy(() -> restore(StoredDatabase.FILE, true)).hasMessageContaining("refuses");
            assertThat(tablesOf(backUp())).isEqualTo(present);
        } finally {
            jdbi.useHandle(handle -> handle.execute("alter table people drop constraint refuses"));
        }
    }

    private void restore(Path file, boolean mayReplace) throws Exception {
        try (var backup = BackupFile.open(file)) {
            new Restore(database, backup).run(mayReplace);
        }
    }

    private Path backUp() throws Exception {
        Path file = folder.resolve(UUID.randomUUID() + ".zip");
        Backup.write(database, folder.resolve("no packs"), file);
        return file;
    }

    private long nextEventNumber() {
        return jdbi.withHandle(handle -> handle.select("select nextval(pg_get_serial_sequence('events', 'sequence'))")
                .mapTo(long.class)
                .one());
    }

    private static Map<String, String> tablesOf(Path backup) throws IOException {
        Map<String, String> tables = new TreeMap<>();
        try (FileSystem zip = FileSystems.newFileSystem(backup);
                Stream<Path> files = Files.list(zip.getPath("tables"))) {
            for (Path table : files.toList()) {
                tables.put(table.toString(), Files.readString(table));
            }
        }
        return tables;
    }
}
