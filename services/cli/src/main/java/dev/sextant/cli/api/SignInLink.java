package dev.sextant.cli.api;

import java.net.URI;

/** An address that signs a browser in, once, within that many minutes. */
public record SignInLink(URI address, int minutes) {}
