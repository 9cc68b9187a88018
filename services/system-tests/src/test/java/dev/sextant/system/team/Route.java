package dev.sextant.system.team;

import com.tngtech.archunit.core.domain.JavaMethod;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import dev.sextant.system.harness.Api;
import jakarta.ws.rs.HttpMethod;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** A method and a path with its parameters unfilled. They are found, not listed, so that a new one is tried too. */
record Route(String method, String path) {
    static List<Route> inOpenApi(Api api) {
        return api.with("Accept", "application/json").get("/q/openapi").json().path("paths").properties().stream()
                .flatMap(path -> path.getValue().properties().stream()
                        .map(operation -> new Route(operation.getKey().toUpperCase(Locale.ROOT), path.getKey())))
                .toList();
    }

    /** For the routes that the OpenAPI file leaves out. */
    static List<Route> inPackage(String name) {
        return new ClassFileImporter()
                .importPackages(name).stream()
                        .flatMap(type -> type.getMethods().stream())
                        .filter(method -> method.isMetaAnnotatedWith(HttpMethod.class))
                        .map(Route::of)
                        .toList();
    }

    boolean namesSomething() {
        return path.contains("{");
    }

    @Override
    public String toString() {
        return method + " " + path;
    }

    private static Route of(JavaMethod method) {
        String verb = Stream.of(method.reflect().getAnnotations())
                .flatMap(annotation ->
                        Stream.ofNullable(annotation.annotationType().getAnnotation(HttpMethod.class)))
                .findFirst()
                .orElseThrow()
                .value();
        String own = method.tryGetAnnotationOfType(jakarta.ws.rs.Path.class)
                .map(jakarta.ws.rs.Path::value)
                .orElse("");
        return new Route(
                verb,
                method.getOwner().getAnnotationOfType(jakarta.ws.rs.Path.class).value() + own);
    }
}
