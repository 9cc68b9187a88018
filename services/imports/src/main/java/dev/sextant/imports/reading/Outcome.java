package dev.sextant.imports.reading;

/** What becomes of one message. */
public sealed interface Outcome permits Draft, Skip {}
