package dev.sextant.dispatcher.facts;

import dev.sextant.core.Refusal;
import dev.sextant.core.Words;
import dev.sextant.imports.DateOrder;
import dev.sextant.imports.Upload;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.Optional;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** The query parameters that say how to read an uploaded file. */
public record UploadOptions(
        @RestQuery @Nullable String filename,
        @RestQuery @Nullable String date,
        @RestQuery("date_order") @Nullable String dateOrder) {

    Upload applyTo(Path file) {
        return new Upload(
                file,
                given(filename).map(Words::oneLine).orElse("The file"),
                given(date).map(UploadOptions::day).orElse(null),
                given(dateOrder).map(DateOrder::of).orElse(null));
    }

    private static Optional<String> given(@Nullable String value) {
        return Optional.ofNullable(value).filter(text -> !text.isBlank());
    }

    private static LocalDate day(String date) {
        try {
            return LocalDate.parse(date);
        } catch (DateTimeParseException e) {
            throw new Refusal("The date \"" + date + "\" must be a real one, written YYYY-MM-DD.", e);
        }
    }
}
