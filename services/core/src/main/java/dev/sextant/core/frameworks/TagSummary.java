package dev.sextant.core.frameworks;

/**
 * A signal tag as the API lists it.
 *
 * @param habit completes "Dana often ..."
 */
public record TagSummary(String tag, String framework, String name, String habit) {}
