package dev.sextant.dispatcher.page.access;

import dev.sextant.dispatcher.http.Activity;
import dev.sextant.dispatcher.http.Caller;
import dev.sextant.dispatcher.http.PagePaths;
import dev.sextant.dispatcher.http.Problem;
import dev.sextant.dispatcher.signin.SignIns;
import io.vertx.core.http.HttpServerRequest;
import jakarta.ws.rs.container.ContainerRequestContext;
import jakarta.ws.rs.core.Response;
import java.util.Optional;
import org.jboss.resteasy.reactive.server.ServerRequestFilter;

/** Lets no request through to the page without a session, except the one that asks for a session. */
class SessionCheck {
    private final SignIns signIns;
    private final Activity activity;
    private final Caller caller;

    SessionCheck(SignIns signIns, Activity activity, Caller caller) {
        this.signIns = signIns;
        this.activity = activity;
        this.caller = caller;
    }

    @ServerRequestFilter
    Optional<Response> check(ContainerRequestContext context, HttpServerRequest request) {
        String path = context.getUriInfo().getPath();
        if (!PagePaths.contain(path) || path.equals(PagePaths.SIGN_IN)) {
            return Optional.empty();
        }
        if (!isSignedIn(request)) {
            return Optional.of(Problem.of(401, "You are not signed in.").build());
        }
        activity.touch();
        return Optional.empty();
    }

    boolean isSignedIn(HttpServerRequest request) {
        return new SessionCookie(request)
                .read()
                .filter(session -> signIns.isSignedIn(caller.owner(), session))
                .isPresent();
    }
}
