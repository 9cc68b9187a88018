package dev.sextant.cli.api;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLEncoder;
import org.jspecify.annotations.Nullable;

/** A URL's query, encoded and with its question mark. */
public record Query(String text) {
    public static final Query NONE = new Query("");

    /** A null value leaves the parameter out. */
    public Query with(String name, @Nullable String value) {
        return value == null ? this : new Query(text + (text.isEmpty() ? "?" : "&") + name + "=" + encode(value));
    }

    static String encode(String text) {
        return URLEncoder.encode(text, UTF_8).replace("+", "%20");
    }
}
