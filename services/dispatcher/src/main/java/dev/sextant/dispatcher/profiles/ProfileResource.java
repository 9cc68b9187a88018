package dev.sextant.dispatcher.profiles;

import dev.sextant.core.NotFound;
import dev.sextant.core.Words;
import dev.sextant.core.frameworks.Catalog;
import dev.sextant.core.reports.Profile;
import dev.sextant.core.reports.ProfileMarkdown;
import dev.sextant.core.reports.Report;
import dev.sextant.dispatcher.http.Caller;
import dev.sextant.store.Store;
import dev.sextant.store.StoredPerson;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jboss.resteasy.reactive.RestPath;

@Path("/api/v1/people/{id}")
public class ProfileResource {
    private static final String MARKDOWN = "text/markdown;charset=UTF-8;qs=0.5";

    private final Store store;
    private final Catalog catalog;
    private final Caller caller;

    ProfileResource(Store store, Catalog catalog, Caller caller) {
        this.store = store;
        this.catalog = catalog;
        this.caller = caller;
    }

    @GET
    @Path("/profile")
    @Produces(MediaType.APPLICATION_JSON)
    @Operation(summary = "The current reports and the Core Pattern")
    public Profile profile(@RestPath String id) {
        return store.get(tables -> {
            StoredPerson person = tables.people(caller.owner()).require(id);
            return tables.reports(person)
                    .profile(catalog.order())
                    .orElseThrow(() -> new NotFound(person.person().name() + " has not been analysed yet."));
        });
    }

    @GET
    @Path("/profile")
    @Produces(MARKDOWN)
    public String profileAsMarkdown(@RestPath String id) {
        return new ProfileMarkdown(catalog).profile(profile(id));
    }

    @GET
    @Path("/frameworks/{slug}")
    @Produces(MediaType.APPLICATION_JSON)
    @Operation(summary = "One framework's current report")
    public Report report(@RestPath String id, @RestPath String slug) {
        return profile(id).frameworks().stream()
                .filter(report -> report.framework().equals(slug))
                .findFirst()
                .orElseThrow(() -> noReport(slug));
    }

    @GET
    @Path("/frameworks/{slug}")
    @Produces(MARKDOWN)
    public String reportAsMarkdown(@RestPath String id, @RestPath String slug) {
        return new ProfileMarkdown(catalog).report(report(id, slug));
    }

    @GET
    @Path("/frameworks/{slug}/history")
    @Produces(MediaType.APPLICATION_JSON)
    @Operation(summary = "All of one framework's reports, oldest first")
    public List<Report> history(@RestPath String id, @RestPath String slug) {
        List<Report> history = store.get(tables ->
                tables.reports(tables.people(caller.owner()).require(id)).history(Words.oneLine(slug)));
        if (history.isEmpty() && catalog.find(slug).isEmpty()) {
            throw noReport(slug);
        }
        return history;
    }

    private NotFound noReport(String slug) {
        return new NotFound(
                catalog.find(slug).isPresent()
                        ? "There is no " + slug + " report for this person yet."
                        : catalog.unknown(slug));
    }
}
