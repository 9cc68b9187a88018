package dev.sextant.cli.terminal;

/** The few looks that text can have. None carries a meaning that the words do not. */
public enum Style {
    PLAIN(""),
    STRONG("1"),
    FAINT("2"),
    HEADING("1;36"),
    GOOD("32"),
    TENTATIVE("33"),
    BAD("31");

    private final String code;

    Style(String code) {
        this.code = code;
    }

    public Span of(String text) {
        return new Span(this, text);
    }

    String apply(String text) {
        return this == PLAIN || text.isEmpty() ? text : "\u001b[" + code + "m" + text + "\u001b[0m";
    }
}
