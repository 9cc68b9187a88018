package dev.sextant.dispatcher.facts;

import dev.sextant.core.Words;
import dev.sextant.dispatcher.http.Queries;
import dev.sextant.imports.DateOrder;
import dev.sextant.imports.Upload;
import java.nio.file.Path;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/**
 * The query parameters that say how to read an uploaded file.
 *
 * @param progressId any word of the client's choosing, by which it can ask how far the reading has come
 */
public record UploadOptions(
        @RestQuery @Nullable String filename,
        @RestQuery @Nullable String date,
        @RestQuery("date_order") @Nullable String dateOrder,
        @RestQuery("progress_id") @Nullable String progressId) {

    Upload applyTo(Path file) {
        return new Upload(
                file,
                Queries.given(filename).map(Words::oneLine).orElse("The file"),
                Queries.day("The date", date),
                Queries.given(dateOrder).map(DateOrder::of).orElse(null));
    }
}
