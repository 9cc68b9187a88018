package dev.sextant.dispatcher.page.frame;

import dev.sextant.core.Json;
import dev.sextant.dispatcher.http.PagePaths;
import dev.sextant.dispatcher.http.Problem;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.container.ContainerRequestContext;
import jakarta.ws.rs.container.ContainerResponseContext;
import org.jboss.resteasy.reactive.server.ServerResponseFilter;

/**
 * Shows the API's problems as pages. htmx takes just the message out of one and leaves the rest of what the user sees
 * alone, so a refused form keeps what was typed.
 */
public class ErrorPages {
    public static final String HTML = "text/html;charset=UTF-8";

    @CheckedTemplate(basePath = "")
    static class Templates {
        static native TemplateInstance error(String heading, String detail, boolean signedOut);
    }

    public static String render(int status, String detail) {
        String heading = switch (status) {
            case 401 -> "Sign in";
            case 403 -> "Not allowed";
            case 404 -> "Not found";
            default -> status < 500 ? "That did not work" : "Something went wrong";
        };
        return Templates.error(heading, detail, status == 401).render();
    }

    @ServerResponseFilter
    void show(ContainerRequestContext request, ContainerResponseContext response) {
        if (response.getStatus() >= 400
                && PagePaths.contain(request.getUriInfo().getPath())
                && response.getEntity() instanceof String json) {
            Problem problem = Json.read(json, Problem.class);
            String detail =
                    problem.detail().equals(Problem.NO_ROUTE) ? "There is no page at this address." : problem.detail();
            response.setEntity(render(problem.status(), detail));
            response.getHeaders().putSingle("Content-Type", HTML);
            response.getHeaders().putSingle(Link.PUSH_HEADER, "false");
        }
    }
}
