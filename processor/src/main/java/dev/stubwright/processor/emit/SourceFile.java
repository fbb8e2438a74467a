package dev.stubwright.processor.emit;

import java.util.concurrent.CompletableFuture;

/**
 * One generated file.
 *
 * @param className the qualified name of its top-level class
 * @param content its text, which may still be in the making
 */
public record SourceFile(String className, CompletableFuture<String> content) {
    /** Relative to the root of the sources. */
    public String path() {
        return className.replace('.', '/') + ".java";
    }

    /** Waits for the text, which is all ASCII. */
    public String text() {
        return content.join();
    }
}
