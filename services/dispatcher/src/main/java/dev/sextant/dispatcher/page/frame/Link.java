package dev.sextant.dispatcher.page.frame;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.sextant.dispatcher.http.PagePaths;
import jakarta.ws.rs.core.Response;
import java.net.URLEncoder;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** An address within the page. It names no host, so it holds behind a proxy. */
public record Link(String address) {
    public static final Link HOME = new Link(PagePaths.ROOT);

    /** Tells htmx what to put in the address bar. */
    public static final String PUSH_HEADER = "HX-Push-Url";

    public static Link toPerson(String id) {
        return HOME.then("people").then(id);
    }

    public static Link toRun(UUID id) {
        return HOME.then("runs").then(id.toString());
    }

    public Link then(String segment) {
        return new Link(address + "/" + encode(segment));
    }

    /** Leaves out a parameter that has no value. */
    public Link with(String name, @Nullable Object value) {
        return value == null || value.toString().isEmpty()
                ? this
                : new Link(address + (address.contains("?") ? "&" : "?") + name + "=" + encode(value.toString()));
    }

    public Link at(String anchor) {
        return new Link(address + "#" + encode(anchor));
    }

    public Response redirect() {
        return Response.status(Response.Status.SEE_OTHER)
                .header("Location", address)
                .build();
    }

    @Override
    public String toString() {
        return address;
    }

    private static String encode(String text) {
        return URLEncoder.encode(text, UTF_8).replace("+", "%20");
    }
}
