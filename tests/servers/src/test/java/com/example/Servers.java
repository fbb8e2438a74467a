package com.example;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** The servers that .ci/servers has started. */
public final class Servers {
    private Servers() {}

    public static String url(String name) {
        try {
            return Files.readString(Path.of(System.getProperty("inputs"), name + ".url"))
                    .strip();
        } catch (IOException e) {
            throw new UncheckedIOException("Run these tests with .ci/servers", e);
        }
    }
}
