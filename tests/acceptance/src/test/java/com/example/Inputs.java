package com.example;

import static org.junit.jupiter.api.Assumptions.assumeFalse;

import dev.stubwright.conformance.Json;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;

/** The folder in which {@code .ci/acceptance} gathers third-party files and programs. */
public final class Inputs {
    private Inputs() {}

    public static Path path(String name) {
        assumeFalse(
                name.startsWith("shared/")
                        && System.getenv().getOrDefault("STUBWRIGHT_CORPUS", "").isEmpty(),
                "STUBWRIGHT_CORPUS is not set");
        return Path.of(System.getProperty("inputs"), name);
    }

    public static Object json(Path file) {
        try {
            return Json.parse(Files.readString(file));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The object that the keys lead to; empty if there is none. */
    @SuppressWarnings("unchecked")
    public static Map<String, Object> at(Object value, String... keys) {
        for (String key : keys) {
            value = at(value).get(key);
        }
        return value instanceof Map ? (Map<String, Object>) value : Map.of();
    }
}
