package dev.sextant.dispatcher.page.people;

import dev.sextant.dispatcher.http.Caller;
import io.quarkus.qute.CheckedTemplate;
import jakarta.ws.rs.GET;
import dev.sextant.core.Json;
import com.fasterxml.jackson.databind.JsonNode;
import dev.sextant.dispatcher.page.frame.Link;
import java.util.List;
import jakarta.ws.rs.core.MediaType;
import org.jspecify.annotations.Nullable;
import jakarta.ws.rs.POST;
import dev.sextant.dispatcher.http.PagePaths;
import jakarta.ws.rs.Path;
import dev.sextant.dispatcher.page.frame.PersonCard;
import dev.sextant.dispatcher.page.frame.PersonCards;
import jakarta.ws.rs.Produces;
import dev.sextant.packs.profile.ProfilePack;
import jakarta.ws.rs.core.Response;
import org.jboss.resteasy.reactive.RestForm;
import org.jboss.resteasy.reactive.RestPath;
import dev.sextant.runs.RunEngine;
import io.quarkus.qute.TemplateInstance;

@Path(PagePaths.ROOT)
@Produces(MediaType.TEXT_HTML)
public class PeoplePage {
    private final PersonCards cards;
    private final RunEngine engine;
    private final Caller caller;

    @CheckedTemplate(basePath = "people")
    static class Templates {
        static native TemplateInstance list(List<PersonCard> people);
    }

    PeoplePage(PersonCards cards, RunEngine engine, Caller caller) {
        this.cards = cards;
        this.engine = engine;
        this.caller = caller;
    }

    @GET
    public TemplateInstance list() {
        return Templates.list(cards.all(caller.owner()));
    }

    @POST
    @Path("/people/{id}/analyses")
    public Response analyse(@RestPath String id, @RestForm("engine") @Nullable String engineKey) {
        JsonNode request = Json.tree(new ProfilePack.Request(id, null, engineKey));
        return Link.toRun(engine.start(caller.owner(), ProfilePack.NAME, request).id()).redirect();
    }

    @POST
    @Path("/people/{id}/forget")
    public Response forget(@RestPath String id) {
        engine.erase(caller.owner(), id);
        return Link.HOME.redirect();
    }
}
