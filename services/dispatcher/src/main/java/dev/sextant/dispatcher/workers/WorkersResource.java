package dev.sextant.dispatcher.workers;

import com.fasterxml.jackson.databind.JsonNode;
import dev.sextant.core.NotFound;
import dev.sextant.core.Words;
import dev.sextant.core.runs.Assignment;
import dev.sextant.dispatcher.http.Bodies;
import dev.sextant.store.Store;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.StreamingOutput;
import java.io.InputStream;
import java.util.UUID;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;

/** What workers fetch and return over HTTP, because it quotes people and so must stay off the bus. */
@Path("/internal/v1")
public class WorkersResource {
    private final Store store;

    WorkersResource(Store store) {
        this.store = store;
    }

    @POST
    @Path("/tasks/{id}/attempts/{attempt}/claim")
    @Produces(MediaType.APPLICATION_JSON)
    public Assignment claim(
            @RestPath UUID id, @RestPath int attempt, @RestQuery @DefaultValue("unnamed") String worker) {
        return store.get(tables -> tables.tasks().claim(id, attempt, Words.oneLine(worker)))
                .orElseThrow(WorkersResource::unwanted);
    }

    @GET
    @Path("/snapshots/{id}")
    @Produces(Bodies.NDJSON)
    public StreamingOutput snapshot(@RestPath UUID id) {
        return Bodies.lines(line -> store.run(tables -> tables.runs().forEachSnapshotLine(id, line)));
    }

    @PUT
    @Path("/tasks/{id}/attempts/{attempt}/output")
    public void output(@RestPath UUID id, @RestPath int attempt, InputStream body) {
        JsonNode output = Bodies.json(body);
        if (!store.get(tables -> tables.tasks().storeOutput(id, attempt, output))) {
            throw unwanted();
        }
    }

    private static NotFound unwanted() {
        return new NotFound("That attempt is no longer wanted.");
    }
}
