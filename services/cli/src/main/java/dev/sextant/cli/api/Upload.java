package dev.sextant.cli.api;

import dev.sextant.core.Refusal;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;

/** A file that is there, can be read and is not empty. */
public record Upload(Path file, long size) {
    public static Upload checked(Path file) {
        try {
            BasicFileAttributes attributes = Files.readAttributes(file, BasicFileAttributes.class);
            if (attributes.isDirectory()) {
                throw new Refusal(file + " is a folder. Name a file, or a zip of the folder.");
            }
            if (!attributes.isRegularFile()) {
                throw new Refusal(file + " is not an ordinary file. Save it as one first.");
            }
            if (attributes.size() == 0) {
                throw new Refusal(file + " is empty.");
            }
            Files.newInputStream(file).close();
            return new Upload(file, attributes.size());
        } catch (IOException e) {
            throw unreadable(file, e);
        }
    }

    public String name() {
        return String.valueOf(file.getFileName());
    }

    InputStream open() {
        try {
            return Files.newInputStream(file);
        } catch (IOException e) {
            throw unreadable(file, e);
        }
    }

    private static Refusal unreadable(Path file, IOException cause) {
        if (cause instanceof NoSuchFileException) {
            return new Refusal(file + " does not exist.", cause);
        }
        String reason = cause instanceof AccessDeniedException
                ? "permission denied"
                : cause.getClass().getSimpleName();
        return new Refusal("Cannot read " + file + " (" + reason + ").", cause);
    }
}
