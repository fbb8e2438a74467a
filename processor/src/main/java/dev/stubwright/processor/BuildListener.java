package dev.stubwright.processor;

import java.net.URI;

/** Tells a build tool what a client depends on, and where its faults are. The compiler can pass on neither. */
public interface BuildListener {
    /** A client is about to be generated in this package. */
    default void generates(String packageName) {}

    /** The content of this file, or its absence, decides the client. */
    default void looksAt(URI file) {}

    /** A finding at its place in a description. It is also reported through the compiler. */
    default void finds(boolean isError, URI file, int line, int column, String text) {}
}
