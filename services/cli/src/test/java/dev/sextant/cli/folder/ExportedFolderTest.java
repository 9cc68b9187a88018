package dev.sextant.cli.folder;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.sextant.cli.Failure;
import dev.sextant.core.home.PrivateFiles;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ExportedFolderTest {
    @TempDir
    Path profiles;

    @Test
    void aLaterExportReplacesAndRemovesOnlyWhatAnExportWrote() throws IOException {
        export(false, "profile.md", "relationship.md", "sextant.json");
        Files.writeString(file("photo.txt"), "mine");

        assertThat(export(false, "profile.md", "frameworks/a.md", "sextant.json", "facts.jsonl")
                        .written())
                .isTrue();

        assertThat(file("profile.md")).hasContent("one of 4");
        assertThat(file("").toFile().list())
                .containsExactlyInAnyOrder(
                        ".sextant-export", "profile.md", "frameworks", "sextant.json", "facts.jsonl", "photo.txt");
    }

    @Test
    void anEditedFileStopsTheWholeExport() throws IOException {
        export(false, "profile.md", "sextant.json");
        Files.writeString(file("profile.md"), "mine");

        assertThat(export(false, "profile.md", "facts.jsonl", "sextant.json"))
                .isEqualTo(new ExportedFolder.Result(List.of("profile.md"), false, null));
        assertThat(file("profile.md")).hasContent("mine");
        assertThat(file("facts.jsonl")).doesNotExist();
    }

    @Test
    void forcingKeepsACopyOfWhatNoExportWrote() {
        PrivateFiles.write(file("profile.md"), "another tool's");

        Path copies = export(true, "profile.md", "sextant.json").copies();

        assertThat(file("profile.md")).hasContent("one of 2");
        assertThat(copies.resolve("profile.md")).hasContent("another tool's");
    }

    @Test
    void anExportThatBreaksOffChangesNothing() {
        export(false, "profile.md", "sextant.json");

        assertThatThrownBy(() -> export(false, "profile.md")).hasMessageContaining("broke off");
        assertThat(file("profile.md")).hasContent("one of 2");
    }

    @Test
    void aPathInTheZipIsNeverWrittenTo() {
        assertThatThrownBy(() -> export(false, "../outside.md", "sextant.json")).isInstanceOf(Failure.class);

        assertThat(profiles.toFile().list()).containsExactly("dana");
        assertThat(file("")).isEmptyDirectory();
    }

    private Path file(String name) {
        return profiles.resolve("dana").resolve(name);
    }

    private ExportedFolder.Result export(boolean force, String... names) {
        var bytes = new ByteArrayOutputStream();
        try (var zip = new ZipOutputStream(bytes)) {
            for (String name : names) {
                zip.putNextEntry(new ZipEntry("dana/" + name));
                zip.write(("one of " + names.length).getBytes(StandardCharsets.UTF_8));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return new ExportedFolder(file(""))
                .update(reader -> reader.accept(new ByteArrayInputStream(bytes.toByteArray())), force);
    }
}
