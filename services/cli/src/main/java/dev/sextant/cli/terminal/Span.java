package dev.sextant.cli.terminal;

/** Text in one style. It is cleaned here, so that no view can pass a control character on. */
public record Span(Style style, String text) {
    public Span {
        text = Text.clean(text);
    }
}
