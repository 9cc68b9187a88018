package dev.sextant.dispatcher.page.access;

import dev.sextant.dispatcher.http.PagePaths;
import dev.sextant.dispatcher.http.Problem;
import dev.sextant.dispatcher.page.frame.Link;
import dev.sextant.dispatcher.signin.SignIns;
import io.vertx.core.http.HttpServerRequest;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.time.Duration;
import java.util.Optional;
import org.jboss.resteasy.reactive.RestQuery;

@Path(PagePaths.ROOT)
public class SignInPage {
    private final SignIns signIns;
    private final SessionCheck sessionCheck;

    SignInPage(SignIns signIns, SessionCheck sessionCheck) {
        this.signIns = signIns;
        this.sessionCheck = sessionCheck;
    }

    @GET
    @Path("/sign-in")
    public Response signIn(@RestQuery @DefaultValue("") String code, HttpServerRequest request) {
        Optional<String> session = signIns.redeem(code);
        session.ifPresent(secret -> new SessionCookie(request).write(secret, SignIns.SESSION_LIFE));
        return session.isPresent() || sessionCheck.userOf(request).isPresent()
                ? Link.HOME.redirect()
                : Problem.of(401, "This link has been used already, or is too old.")
                        .build();
    }

    @POST
    @Path("/sign-out")
    public Response signOut(HttpServerRequest request) {
        var cookie = new SessionCookie(request);
        cookie.read().ifPresent(signIns::signOut);
        cookie.write("", Duration.ZERO);
        return Link.HOME.redirect();
    }
}
