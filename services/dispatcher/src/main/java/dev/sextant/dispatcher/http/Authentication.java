package dev.sextant.dispatcher.http;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import jakarta.ws.rs.container.ContainerRequestContext;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.Response;
import java.security.MessageDigest;
import java.util.Optional;
import org.jboss.resteasy.reactive.server.ServerRequestFilter;

/** Lets only the page's requests through without the token. Health checks and the OpenAPI file are served outside its reach. */
class Authentication {
    private static final String SCHEME = "Bearer ";

    private final byte[] token;
    private final Activity activity;

    Authentication(DispatcherConfig config, Activity activity) {
        this.token = config.token().getBytes(UTF_8);
        this.activity = activity;
    }

    @ServerRequestFilter(preMatching = true)
    Optional<Response> check(ContainerRequestContext request) {
        if (PagePaths.contain(request.getUriInfo().getPath())) {
            return Optional.empty();
        }
        String header = requireNonNullElse(request.getHeaderString(HttpHeaders.AUTHORIZATION), "");
        if (header.regionMatches(true, 0, SCHEME, 0, SCHEME.length())
                && MessageDigest.isEqual(
                        header.substring(SCHEME.length()).strip().getBytes(UTF_8), token)) {
            // Workers call every second, whether or not anyone is using the server.
            if (!request.getUriInfo().getPath().startsWith("/internal/")) {
                activity.touch();
            }
            return Optional.empty();
        }
        return Optional.of(Problem.of(
                        401,
                        "Send the token as \"Authorization: Bearer <token>\". It is SEXTANT_TOKEN, or the file \"token\" in Sextant's home.")
                .header(HttpHeaders.WWW_AUTHENTICATE, "Bearer")
                .build());
    }
}
