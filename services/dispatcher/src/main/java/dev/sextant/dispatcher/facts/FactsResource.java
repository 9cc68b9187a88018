package dev.sextant.dispatcher.facts;

import dev.sextant.core.facts.ImportSummary;
import dev.sextant.core.people.Person;
import dev.sextant.dispatcher.http.Bodies;
import dev.sextant.dispatcher.http.Caller;
import dev.sextant.store.Store;
import dev.sextant.store.StoredPerson;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.StreamingOutput;
import java.io.InputStream;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

@Path("/api/v1/people/{id}/facts")
public class FactsResource {
    private final Store store;
    private final Uploads uploads;
    private final FactImport factImport;
    private final Caller caller;

    FactsResource(Store store, Uploads uploads, FactImport factImport, Caller caller) {
        this.store = store;
        this.uploads = uploads;
        this.factImport = factImport;
        this.caller = caller;
    }

    @POST
    @Produces(MediaType.APPLICATION_JSON)
    @Operation(summary = "Imports one author's messages from the file in the body, and adds the person if they are new")
    public ImportSummary add(
            @RestPath String id,
            @RestQuery @Nullable String name,
            @RestQuery @Nullable String author,
            @BeanParam UploadOptions options,
            InputStream file) {
        var ifNew = new Person(id, name == null || name.isBlank() ? id : name, null, List.of());
        return uploads.with(file, options, upload -> factImport.into(caller.owner(), ifNew, upload, author));
    }

    @GET
    @Produces(Bodies.NDJSON)
    @Operation(summary = "All of a person's facts, oldest first, one JSON object a line")
    public StreamingOutput all(@RestPath String id) {
        StoredPerson person = store.get(tables -> tables.people(caller.owner()).require(id));
        return Bodies.lines(line -> store.run(tables -> tables.facts(person).forEachJson(line)));
    }
}
