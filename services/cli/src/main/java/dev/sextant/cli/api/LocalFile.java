package dev.sextant.cli.api;

import dev.sextant.core.Refusal;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.LongConsumer;

/**
 * A file, a pipe or standard input ("-") to send.
 *
 * @param name what the server calls it
 */
public record LocalFile(Path path, String name, long size, boolean isRegular) {
    private static final Path STANDARD_INPUT = Path.of("-");
    private static final int BUFFER_BYTES = 1 << 16;

    /** The file itself, or those in a folder and below it, without the hidden ones. */
    public static List<LocalFile> under(Path path) {
        if (path.equals(STANDARD_INPUT)) {
            return List.of(new LocalFile(path, nameOf(path), 0, false));
        }
        try {
            BasicFileAttributes attributes = Files.readAttributes(path, BasicFileAttributes.class);
            List<LocalFile> files =
                    attributes.isDirectory() ? inFolder(path) : List.of(checked(path, nameOf(path), attributes));
            if (files.stream().allMatch(file -> file.isRegular() && file.size() == 0)) {
                throw new Refusal(path + " is empty.");
            }
            return files;
        } catch (IOException e) {
            throw unreadable(path, e);
        }
    }

    static String nameOf(Path path) {
        return path.equals(STANDARD_INPUT)
                ? "standard input"
                : Objects.toString(path.toAbsolutePath().normalize().getFileName(), "files");
    }

    LocalFile named(String other) {
        return new LocalFile(path, other, size, isRegular);
    }

    public InputStream open() {
        try {
            return path.equals(STANDARD_INPUT) ? System.in : Files.newInputStream(path);
        } catch (IOException e) {
            throw unreadable(path, e);
        }
    }

    void writeTo(OutputStream body, LongConsumer sent) throws IOException {
        try (InputStream bytes = open()) {
            byte[] buffer = new byte[BUFFER_BYTES];
            for (int count = bytes.read(buffer); count >= 0; count = bytes.read(buffer)) {
                body.write(buffer, 0, count);
                sent.accept(count);
            }
        }
    }

    private static List<LocalFile> inFolder(Path folder) throws IOException {
        Path root = folder.toRealPath();
        List<LocalFile> files = new ArrayList<>();
        Files.walkFileTree(root, new SimpleFileVisitor<>() {
            @Override
            public FileVisitResult preVisitDirectory(Path directory, BasicFileAttributes attributes) {
                return isHidden(directory) && !directory.equals(root)
                        ? FileVisitResult.SKIP_SUBTREE
                        : FileVisitResult.CONTINUE;
            }

            @Override
            public FileVisitResult visitFile(Path file, BasicFileAttributes link) throws IOException {
                if (!isHidden(file) && Files.isRegularFile(file)) {
                    String name = nameOf(folder) + "/" + root.relativize(file);
                    files.add(checked(file, name, Files.readAttributes(file, BasicFileAttributes.class)));
                }
                return FileVisitResult.CONTINUE;
            }
        });
        files.sort(Comparator.comparing(LocalFile::name));
        return files;
    }

    private static boolean isHidden(Path path) {
        return nameOf(path).startsWith(".");
    }

    private static LocalFile checked(Path path, String name, BasicFileAttributes attributes) {
        if (!Files.isReadable(path)) {
            throw unreadable(path, new AccessDeniedException(path.toString()));
        }
        return new LocalFile(path, name, attributes.size(), attributes.isRegularFile());
    }

    private static Refusal unreadable(Path file, IOException cause) {
        if (cause instanceof NoSuchFileException) {
            return new Refusal(file + " does not exist.", cause);
        }
        return cause instanceof AccessDeniedException denied
                ? new Refusal("Cannot read " + denied.getFile() + " (permission denied).", cause)
                : new Refusal("Cannot read " + file + " (" + cause.getClass().getSimpleName() + ").", cause);
    }
}
