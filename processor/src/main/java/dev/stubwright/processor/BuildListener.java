package dev.stubwright.processor;

import java.net.URI;

/** Tells a build tool what a client depends on, which the compiler cannot pass on. */
public interface BuildListener {
    /** A client is about to be generated in this package. */
    default void generates(String packageName) {}

    /** The content of this file, or its absence, decides the client. */
    default void looksAt(URI file) {}
}
