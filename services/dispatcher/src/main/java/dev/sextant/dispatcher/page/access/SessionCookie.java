package dev.sextant.dispatcher.page.access;

import dev.sextant.dispatcher.http.PagePaths;
import io.vertx.core.http.Cookie;
import io.vertx.core.http.CookieSameSite;
import io.vertx.core.http.HttpServerRequest;
import java.time.Duration;
import java.util.Optional;

/** The session's secret, as one request's browser holds it. */
record SessionCookie(HttpServerRequest request) {
    Optional<String> read() {
        return Optional.ofNullable(request.getCookie(name())).map(Cookie::getValue);
    }

    void write(String secret, Duration life) {
        request.response()
                .addCookie(Cookie.cookie(name(), secret)
                        .setPath(PagePaths.ROOT)
                        .setMaxAge(life.toSeconds())
                        .setHttpOnly(true)
                        .setSameSite(CookieSameSite.STRICT)
                        .setSecure(request.isSSL() || "https".equals(request.getHeader("X-Forwarded-Proto"))));
    }

    // A browser shares cookies between ports, and two homes can run side by side.
    private String name() {
        int port = request.authority().port();
        return port < 0 ? "sextant" : "sextant-" + port;
    }
}
