package dev.sextant.cli.commands;

import dev.sextant.cli.Failure;
import java.io.IOException;
import java.nio.charset.StandardCharsets;

/** Text on the command line, where "-" stands for standard input. */
final class TextArgument {
    private TextArgument() {}

    static String read(String argument) {
        try {
            return argument.equals("-") ? new String(System.in.readAllBytes(), StandardCharsets.UTF_8) : argument;
        } catch (IOException e) {
            throw new Failure("Cannot read standard input.", e);
        }
    }
}
