package dev.sextant.dispatcher.signin;

import dev.sextant.dispatcher.http.Caller;
import dev.sextant.dispatcher.http.PagePaths;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jboss.resteasy.reactive.ResponseStatus;

@Path("/api/v1/sign-in-links")
@Produces(MediaType.APPLICATION_JSON)
public class SignInLinksResource {
    private final SignIns signIns;
    private final Caller caller;

    /** Only the client knows by which address it reaches the server, so the link is a path. */
    public record SignInLink(String path, long minutes) {}

    SignInLinksResource(SignIns signIns, Caller caller) {
        this.signIns = signIns;
        this.caller = caller;
    }

    @POST
    @ResponseStatus(201)
    @Operation(summary = "A link that signs a browser in to the page: once, and within a few minutes")
    public SignInLink add() {
        return new SignInLink(
                PagePaths.SIGN_IN + "?code=" + signIns.newLinkCode(caller.owner()), SignIns.LINK_LIFE.toMinutes());
    }
}
