package dev.sextant.dispatcher.facts;

import dev.sextant.core.Refusal;
import dev.sextant.core.home.Folders;
import dev.sextant.core.home.Home;
import dev.sextant.dispatcher.http.Activity;
import dev.sextant.imports.Upload;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.UUID;
import java.util.function.Function;

/** Holds an uploaded file on disk, in the home, for as long as it is being read. */
@Singleton
class Uploads {
    private final Path folder;
    private final Activity activity;

    Uploads(Home home, Activity activity) {
        this.folder = home.root().resolve("uploads");
        this.activity = activity;
    }

    /** A crash leaves its uploads behind, and they hold people's messages. */
    void clear(@Observes StartupEvent startup) {
        Folders.delete(folder);
    }

    Path folder() {
        return folder;
    }

    <T> T with(InputStream body, UploadOptions options, Function<Upload, T> reader) {
        Path file = folder.resolve(UUID.randomUUID().toString());
        Upload upload = options.applyTo(file);
        Runnable end = activity.begin();
        try {
            Files.createDirectories(folder);
            Files.copy(body, file);
            return reader.apply(upload);
        } catch (IOException e) {
            throw new Refusal(upload.filename() + " could not be received: " + e.getMessage(), e);
        } finally {
            end.run();
            Folders.delete(file);
        }
    }
}
