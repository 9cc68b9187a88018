package dev.sextant.core.review;

/** From the worst down. */
public enum Severity {
    CRITICAL,
    MEDIUM,
    LOW;

    public boolean blocks() {
        return this != LOW;
    }
}
