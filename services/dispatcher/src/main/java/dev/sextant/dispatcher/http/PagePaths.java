package dev.sextant.dispatcher.http;

/** The page's part of the server. A session's cookie opens it and nothing else, and the token opens the rest. */
public final class PagePaths {
    public static final String ROOT = "/ui";
    public static final String SIGN_IN = ROOT + "/sign-in";

    private PagePaths() {}

    public static boolean contain(String path) {
        return path.equals(ROOT) || path.startsWith(ROOT + "/");
    }
}
