package dev.sextant.dispatcher.http;

import dev.sextant.core.Json;
import io.netty.handler.codec.http.HttpResponseStatus;
import jakarta.ws.rs.core.Response;

/** An error as RFC 9457 describes it. */
public record Problem(String type, String title, int status, String detail) {
    public static final String NO_ROUTE = "There is no such route. The routes are listed at /q/openapi.";

    public static Response.ResponseBuilder of(int status, String detail) {
        var problem =
                new Problem("about:blank", HttpResponseStatus.valueOf(status).reasonPhrase(), status, detail);
        return Response.status(status).type("application/problem+json").entity(Json.write(problem));
    }
}
