package dev.sextant.imports;

import dev.sextant.core.Words;
import dev.sextant.imports.authors.Roster;
import dev.sextant.imports.reading.Format;
import dev.sextant.imports.reading.JsonInput;
import dev.sextant.imports.reading.Messages;
import dev.sextant.imports.reading.Sample;
import dev.sextant.imports.reading.Source;
import java.util.ArrayList;
import java.util.List;

/** The readable files of an upload: the upload itself, or those found in it if it is just a zip of files. */
record Contents(Source upload, List<Part> parts) {
    record Part(Source source, Format format) {}

    static Contents of(Source upload, List<Format> formats) {
        List<Part> parts = find(upload, formats);
        if (parts.isEmpty()) {
            throw upload.refusal(whyNothing(upload, formats));
        }
        return new Contents(upload, parts);
    }

    void readAll(Messages messages) {
        parts.forEach(part -> read(part, messages));
    }

    void readAuthored(Messages messages) {
        parts.stream().filter(part -> part.format().hasAuthors()).forEach(part -> read(part, messages));
    }

    boolean needsAuthor(Roster roster) {
        return !roster.writers().isEmpty()
                || parts.stream().allMatch(part -> part.format().hasAuthors());
    }

    String formatNames() {
        return Words.list(
                parts.stream().map(part -> part.format().name()).distinct().toList());
    }

    private static void read(Part part, Messages messages) {
        part.source().reading(() -> part.format().read(part.source(), messages));
    }

    private static List<Part> find(Source source, List<Format> formats) {
        Sample sample = Sample.of(source);
        for (Format format : formats) {
            if (source.explaining(() -> format.recognises(sample))) {
                return List.of(new Part(source, format));
            }
        }
        List<Part> parts = new ArrayList<>();
        for (String path : sample.paths()) {
            Source entry = source.entry(path);
            List<Part> found = find(entry, formats);
            if (found.isEmpty()) {
                entry.release();
            }
            parts.addAll(found);
        }
        return parts;
    }

    private static String whyNothing(Source upload, List<Format> formats) {
        Sample sample = Sample.of(upload);
        String known =
                "Sextant reads " + Words.list(formats.stream().map(Format::name).toList());
        if (sample.isZip()) {
            return sample.paths().isEmpty()
                    ? "the zip is empty"
                    : "no file in the zip is in a recognised format; " + known;
        }
        if (sample.isEmpty()) {
            return "the file is empty";
        }
        if (sample.startsLikeJson()) {
            // JSON that breaks off before it shows its format is refused as broken, which is what the user can mend.
            JsonInput.check(upload);
        }
        return "the format is not recognised; " + known + "; a table needs a header with date, author and text columns";
    }
}
